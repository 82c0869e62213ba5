# Every target installs what it needs into .venv. They need only Python 3.11 or later, and `docs` needs Quarto.
PYTHON ?= python3
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: demo test export outputs lab docs bench test-install test-oldest

demo: .venv/core  ## Plan for a simulated fleet
	$(BIN)/robust-reman plan

test: .venv/with-test,cluster,notebooks  ## Run every notebook, then lint, types and the export check
	$(BIN)/python tools/check.py

export: .venv/with-test,cluster,notebooks  ## Format and clean the notebooks, and write the modules
	$(BIN)/ruff format --quiet .
	$(BIN)/nbdev-clean
	$(BIN)/python tools/export.py

outputs: export  ## Store every notebook's outputs, with the long studies at full size
	@test -n "$$ROBUST_REMAN_DATA" || { echo "Set ROBUST_REMAN_DATA to the folder of public data."; exit 1; }
	ROBUST_REMAN_FULL=1 $(BIN)/python tools/check.py --save

lab: .venv/with-notebooks,cluster  ## Open the notebooks
	$(BIN)/jupyter lab nbs $(if $(filter 0,$(shell id -u)),--allow-root)

docs: .venv/with-notebooks,cluster  ## Build the site in _docs
	$(BIN)/python tools/build_site.py

bench: .venv/with-bench  ## Time the solver against its peers, and the command line
	$(BIN)/python benchmarks/solver.py
	$(BIN)/python benchmarks/command_line.py

test-install: .venv/with-test,cluster,notebooks  ## Install a wheel, an sdist and a git URL into clean environments
	$(BIN)/python tools/check_install.py wheel sdist git

test-oldest: .venv/with-test,cluster,notebooks  ## Run the notebooks on the lower bounds in settings.ini
	$(BIN)/python tools/check_install.py oldest

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/core: settings.ini setup.py pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/with-%: settings.ini setup.py pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[$*]'
	touch $@
