project:
  type: website
  output-dir: _docs

execute:
  enabled: false  # pages show the outputs stored in the notebooks

bibliography: references.bib

format:
  html:
    theme: [default, site.scss]
    toc: true
    html-math-method: mathml  # needs no script and no network
    code-overflow: wrap
    grid:
      body-width: 940px
      margin-width: 160px

website:
  title: robust_reman
  page-navigation: true
  bread-crumbs: false  # on a phone they cover the title
  page-footer: >-
    The method is from Zhu, Xiang, Zhao and Shi,
    [Robust Remanufacturing Planning with Parameter Uncertainty](https://arxiv.org/abs/2103.09901).
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    # These are the pages. No other notebook is rendered, and a link to one becomes a footnote with its path.
    contents:
      - text: Overview
        href: index.ipynb
      - text: A tour
        href: tour.ipynb
      - reference/limits.qmd
      - section: The paper, in seven chapters
        expanded: true
        contents:
          - model.ipynb
          - section: "1. Data loading"
            contents:
              - 01_data_loading/09_cmapss.ipynb
          - section: "2. State discretisation"
            contents:
              - 02_state_discretisation/01_health_index.ipynb
              - 02_state_discretisation/05_index_scale.ipynb
              - 02_state_discretisation/06_chains.ipynb
              - 02_state_discretisation/07_life_loss.ipynb
          - section: "3. Ambiguity sets"
            contents:
              - 03_ambiguity_sets/02_kl_sets.ipynb
              - 03_ambiguity_sets/04_interval_sets.ipynb
              - 03_ambiguity_sets/06_evidence.ipynb
          - section: "4. The Bellman operator"
            contents:
              - 04_bellman_operator/04_operator.ipynb
              - 04_bellman_operator/10_radius.ipynb
          - section: "5. Structural theorems"
            contents:
              - 05_structural_theorems/02_premises.ipynb
              - 05_structural_theorems/03_kl_theorems.ipynb
              - 05_structural_theorems/04_interval_theorems.ipynb
          - section: "6. Sensitivity theorems"
            contents:
              - 06_sensitivity_theorems/01_nested_sets.ipynb
          - section: "7. Experiments"
            contents:
              - 07_experiments/04_reproduction.ipynb
      - section: Guides
        expanded: true
        contents:
          - guides/own_file.ipynb
          - guides/plant_records.ipynb
          - guides/cost_sheet.ipynb
          - guides/budget.ipynb
          - guides/schedule.ipynb
          - guides/network.ipynb
          - guides/guarantee.ipynb
          - guides/second_year.ipynb
          - guides/own_matrix.ipynb
      - section: Beyond the paper
        contents:
          - 02_state_discretisation/10_path_scale.ipynb
          - 02_state_discretisation/13_laws.ipynb
          - 02_state_discretisation/16_paces.ipynb
          - 02_state_discretisation/17_checks.ipynb
          - 04_bellman_operator/06_policy_iteration.ipynb
          - 04_bellman_operator/12_guarantee.ipynb
          - 08_planning/07_validation.ipynb
          - 08_planning/10_outlook.ipynb
          - 09_scheduling/04_simulator.ipynb
          - 09_scheduling/13_caps.ipynb
      - section: Evidence
        contents:
          - 10_backtests/04_measured_wear.ipynb
          - 10_backtests/05_turbofans.ipynb
          - 10_backtests/07_guarantee_study.ipynb
          - 10_backtests/10_visits.ipynb
          - 10_backtests/11_caps.ipynb
          - reference/benchmarks.qmd
      - section: Reference
        contents:
          - reference/glossary.qmd
          - reference/command_line.ipynb
          - reference/records.qmd
          - reference/formats.qmd
          - reference/comparison.qmd
          - reference/data.qmd
          - reference/contributing.qmd
      - section: API
        contents:
          - reference/api.qmd
          - reference/api/records.qmd
          - reference/api/plans.qmd
          - reference/api/method.qmd
