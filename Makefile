PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: run test lint generate bench

run: generate
	$(BIN)/python examples/natural_gas.py

test: $(VENV)/.dev
	$(BIN)/python -m pytest -q -n 2 --dist loadfile

lint: $(VENV)/.dev build/names
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p eosforge

generate: $(VENV)/.base
	$(BIN)/python -m eosforge.derive derive/models/*.py --output generated

bench: $(VENV)/.bench
	$(BIN)/python tests/benchmarks/run.py $(ARGS)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.base: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

$(VENV)/.dev $(VENV)/.bench: $(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[$*]"
	touch $@

# mypy needs the three folders under their installed names.
build/names:
	mkdir -p $@/eosforge
	for name in derive generated thermo; do ln -sfn ../../../$$name $@/eosforge/$$name; done
