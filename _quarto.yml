project:
  type: website
  output-dir: _docs

execute:
  enabled: false  # pages show the outputs stored in the notebooks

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
      - section: Guides
        contents:
          - guides/own_file.ipynb
          - guides/cost_sheet.ipynb
          - guides/guarantee.ipynb
          - guides/own_matrix.ipynb
          - guides/explorer.ipynb
          - guides/cluster.qmd
      - section: "Groundwork"
        contents:
          - 01_errors.ipynb
          - 02_examples.ipynb
          - 03_arrays.ipynb
          - 04_output.ipynb
      - section: "1. Data"
        contents:
          - 10_fleet.ipynb
          - 11_files.ipynb
          - 12_cells.ipynb
          - 13_tables.ipynb
          - 14_layouts.ipynb
          - 15_keys.ipynb
          - 16_signals.ipynb
          - 17_reading.ipynb
          - 18_cmapss.ipynb
          - 19_simulator.ipynb
      - section: "2. States"
        contents:
          - 20_operating_conditions.ipynb
          - 21_health_index.ipynb
          - 22_histories.ipynb
          - 23_states.ipynb
          - 24_chains.ipynb
          - 25_gaps.ipynb
          - 26_life_loss.ipynb
          - 27_counts.ipynb
          - 28_fit.ipynb
      - section: "3. Ambiguity sets"
        contents:
          - 30_sets.ipynb
          - 31_kl_sets.ipynb
          - 32_interval_sets.ipynb
          - 33_wasserstein_sets.ipynb
          - 34_evidence.ipynb
      - section: "4. The solver"
        contents:
          - 40_economics.ipynb
          - 41_bellman.ipynb
          - 42_sweep.ipynb
          - 43_solver.ipynb
          - 44_layers.ipynb
          - 45_totals.ipynb
          - 46_drawing.ipynb
      - section: "5. Structure"
        contents:
          - 50_checks.ipynb
          - 51_premises.ipynb
          - 52_kl_theorems.ipynb
          - 53_interval_theorems.ipynb
          - 54_structure.ipynb
      - section: "6. Sensitivity"
        contents:
          - 60_sensitivity.ipynb
      - section: "7. Experiments"
        contents:
          - 70_choosing_the_radius.ipynb
          - 71_promise.ipynb
          - 72_repetitions.ipynb
          - 73_random_models.ipynb
          - 74_out_of_sample.ipynb
          - 75_study_figures.ipynb
          - 76_claims.ipynb
          - 77_reproduction.ipynb
          - 78_readings.qmd
      - section: "8. Planning"
        contents:
          - 80_cost_sheets.ipynb
          - 81_plan_data.ipynb
          - 82_advice.ipynb
          - 82a_forecast.ipynb
          - 83_plan_files.ipynb
          - 83a_wording.ipynb
          - 84_plans.ipynb
          - 85_planning.ipynb
          - 86_figures.ipynb
          - 87_report.ipynb
          - 88_replay.ipynb
          - 88a_backtest.ipynb
          - 88b_backtest_results.ipynb
          - 88c_promise_study.ipynb
          - 88d_commands.ipynb
          - 89_command_line.ipynb
      - section: Reference
        contents:
          - reference/command_line.ipynb
          - reference/formats.qmd
          - reference/limits.qmd
          - reference/benchmarks.qmd
          - reference/data.qmd
          - reference/contributing.qmd
