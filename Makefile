PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: demo test lint bench

demo: .venv/.run
	@scripts/system-packages pango
	@$(BIN)/attestate demo $(ARGS)

test: .venv/.dev
	@scripts/system-packages pango chromium libreoffice
	$(BIN)/pytest -n auto --maxprocesses 8 --dist loadfile $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	ATTESTATE_DATA=.venv/data $(BIN)/mypy
	ATTESTATE_DATA=.venv/data DATABASE_URL= $(BIN)/python manage.py makemigrations --check --dry-run

bench: .venv/.dev
	@scripts/system-packages pango
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Attestate needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || scripts/system-packages venv
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	@touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e '.[dev]'
	@touch $@ .venv/.run
