# Every target installs what it needs into .venv. They need only Python 3.11 or later, and `docs` needs Quarto.
# `with-core` is the package with no extra. The commands use no Unix tool, so that Windows can run them too.
ifeq ($(OS),Windows_NT)
PYTHON ?= py
BIN := .venv/Scripts
export PATH := $(CURDIR)/$(BIN);$(PATH)
else
PYTHON ?= python3
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)
AS_ROOT = $(if $(filter 0,$(shell id -u)),--allow-root)
endif
PY := "$(BIN)/python"

.PHONY: demo test export outputs lab docs bench test-wheel test-install test-oldest

demo: with-core  ## Plan for a simulated fleet, and write the results to ./demo
	"$(BIN)/robust-reman" demo

test: with-test,cluster,notebooks  ## Run every notebook, then lint, types and the export check
	$(PY) tools/check.py

export: with-test,cluster,notebooks  ## Format and clean the notebooks, and write the modules
	"$(BIN)/ruff" format --quiet .
	"$(BIN)/nbdev-clean"
	$(PY) tools/export.py

outputs: export ROBUST_REMAN_FULL = 1
outputs: export  ## Store every notebook's outputs, with the long studies at full size
	$(if $(ROBUST_REMAN_DATA),,$(error Set ROBUST_REMAN_DATA to the folder of public data))
	$(PY) tools/check.py --save

lab: with-notebooks,cluster  ## Open the notebooks
	"$(BIN)/jupyter" lab nbs $(AS_ROOT)

docs: with-notebooks,cluster  ## Build the site in _docs, and fail on a broken link
	$(PY) tools/build_site.py

bench: with-bench  ## Time the solver against its peers, and the command line
	$(PY) benchmarks/solver.py
	$(PY) benchmarks/plans.py
	$(PY) benchmarks/states.py
	$(PY) benchmarks/schedule.py
	$(PY) benchmarks/reading.py
	$(PY) benchmarks/command_line.py

test-wheel: with-test,cluster,notebooks  ## Install a wheel with no extra, and run the README's commands
	$(PY) tools/check_install.py wheel

test-install: with-test,cluster,notebooks  ## The same for a wheel, an sdist and a git URL
	$(PY) tools/check_install.py wheel sdist git

test-oldest: with-test,cluster,notebooks  ## Run the notebooks on the lower bounds in settings.ini
	$(PY) tools/check_install.py oldest

with-%:
	@$(PYTHON) tools/environment.py $*
