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
  page-footer: >-
    The method is from Zhu, Xiang, Zhao and Shi,
    [Robust Remanufacturing Planning with Parameter Uncertainty](https://arxiv.org/abs/2103.09901).
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    contents:
      - text: Overview
        href: index.ipynb
      - text: A tour
        href: tour.ipynb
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
          - guides/cluster.qmd
          - guides/own_matrix.ipynb
          - guides/explorer.ipynb
      - section: The method
        contents:
          - model.ipynb
          - section: "1. Data loading"
            contents: 01_data_loading/*
          - section: "2. State discretisation"
            contents: 02_state_discretisation/*
          - section: "3. Ambiguity sets"
            contents: 03_ambiguity_sets/*
          - section: "4. The Bellman operator"
            contents: 04_bellman_operator/*
          - section: "5. Structural theorems"
            contents: 05_structural_theorems/*
          - section: "6. Sensitivity theorems"
            contents: 06_sensitivity_theorems/*
          - section: "7. Experiments"
            contents: 07_experiments/*
      - section: Planning
        contents:
          - section: "8. Plans and their validation"
            contents: 08_planning/*
          - section: "9. Schedules and budgets"
            contents: 09_scheduling/*
          - section: "10. Backtests"
            contents: 10_backtests/*
      - section: Reference
        contents:
          - reference/glossary.qmd
          - reference/api.qmd
          - section: API by sub-package
            contents: reference/api/*
          - reference/command_line.ipynb
          - reference/formats.qmd
          - reference/records.qmd
          - reference/limits.qmd
          - reference/benchmarks.qmd
          - reference/comparison.qmd
          - reference/data.qmd
          - reference/bibliography.qmd
          - reference/contributing.qmd
      - section: Internals
        contents:
          - section: Foundations
            contents: internals/base/*
          - section: Reading tables
            contents: internals/tables/*
          - section: Interpreting columns
            contents: internals/interpreting/*
          - section: Screening
            contents: internals/screening/*
          - section: Reporting
            contents: internals/reporting/*
          - section: Command line
            contents: internals/cli/*
