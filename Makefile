PYTHON ?= python3
BIN := .venv/bin

.PHONY: assess test test-installed test-cluster install benchmark schemas lock

assess: install
	@$(BIN)/allache run

test: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy
	$(BIN)/pytest -n 2 --dist loadgroup

# Another Python: make test-installed ON=python3.13
ON ?= $(CURDIR)/$(BIN)/python
test-installed: install
	ALLACHE_TEST_PYTHON="$(ON)" $(BIN)/python -m pytest tests/installed

test-cluster: install
	tests/cluster/slurm.sh $(BIN)/pytest tests/cluster

install: .venv/installed

# Compiled bytecode saves ten seconds in every job that imports PyMC.
.venv/installed: envs/requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14) and \
		"Allache needs Python 3.11, 3.12 or 3.13. Name one: make PYTHON=python3.11 assess")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv pip install --quiet --native-tls --python $(BIN)/python --compile-bytecode \
		--requirement envs/requirements.txt --editable .
	$(BIN)/python -m compileall -q src
	@touch $@

benchmark: install
	$(BIN)/python benchmarks/everything.py

schemas: install
	$(BIN)/python -m allache.study.schemas workflow/schemas
	$(BIN)/python -X utf8 -m allache.study.config_reference > docs/config-reference.md

lock: install
	$(BIN)/uv pip compile pyproject.toml --quiet --native-tls --extra dev --universal \
		--python-version 3.11 --no-header --no-annotate --output-file envs/requirements.txt
