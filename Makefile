# `make reports` builds every report; `make test` runs every check. Both set up .venv first.
PYTHON ?= python3
CORES ?=
BIN := .venv/bin
PYTEST := pytest --numprocesses $(or $(CORES),logical) --dist loadgroup
PIP_INSTALL := $(BIN)/python -m pip install --quiet --no-deps
# uv leaves Python to compile a module on first use. If Python may not save that, every job would.
UV_COMPILE := $(if $(PYTHONDONTWRITEBYTECODE),--compile-bytecode)
UV_INSTALL := $(BIN)/uv pip install --quiet --no-deps $(UV_COMPILE) --python $(BIN)/python
install_with = $(1) --require-hashes -r requirements.lock && $(1) --no-build-isolation --editable .

.PHONY: reports quick check reference notebooks pictures calibration test test-quick slow-tests test-oldest test-newest lint benchmarks schemas lock clean

reports: .venv/installed
	$(BIN)/memoryless reproduce $(PAPER) $(if $(CORES),--cores $(CORES))

quick: .venv/installed
	$(BIN)/memoryless reproduce --quick $(PAPER) $(if $(CORES),--cores $(CORES))

check: .venv/installed
	$(BIN)/memoryless reproduce --check $(PAPER) $(if $(CORES),--cores $(CORES))

# Makes a default build the committed reference.
reference: .venv/installed
	$(BIN)/memoryless reproduce $(if $(CORES),--cores $(CORES))
	$(BIN)/python -m memoryless.pipeline.reference
	$(MAKE) notebooks

# Runs the notebooks on the reference, and stores their outputs in them.
notebooks: .venv/installed
	$(BIN)/python -m memoryless.pipeline.stored_notebooks

# Follows the README and the guides, and keeps the pictures that their commands draw.
pictures: .venv/installed
	$(BIN)/python tests/support/guides.py

calibration: .venv/installed
	$(BIN)/memoryless reproduce calibration $(if $(CORES),--cores $(CORES))

test test-quick slow-tests test-oldest test-newest: export OPENBLAS_NUM_THREADS = 1

# The workflow's tests start hundreds of processes, which should not each compile the source.
test: lint
	$(BIN)/python -m compileall -q src
	$(BIN)/$(PYTEST)

test-quick: .venv/installed
	$(BIN)/$(PYTEST) -m 'not slow'

# Runs every test, and lists in tests/slow.txt those that test-quick is to leave out.
slow-tests: .venv/installed
	$(BIN)/$(PYTEST) --list-slow

# With every direct dependency at its lower bound. The Slurm plugin is left out, since it would
# pull in the newest NumPy.
test-oldest: .venv/installed
	$(BIN)/uv venv --quiet --clear --seed --python $(BIN)/python .venv-oldest
	$(BIN)/uv pip install --quiet $(UV_COMPILE) --python .venv-oldest --resolution lowest-direct --extra formats --extra dev \
		-r pyproject.toml --editable . 'snakemake-executor-plugin-cluster-generic>=1.0.9'
	.venv-oldest/bin/$(PYTEST)

# The quick tests with the newest dependencies that pyproject.toml allows, as `pip install` takes.
test-newest: .venv/installed
	$(BIN)/uv venv --quiet --clear --seed --python $(BIN)/python .venv-newest
	$(BIN)/uv pip install --quiet $(UV_COMPILE) --python .venv-newest --upgrade --editable '.[cluster,formats,dev]'
	.venv-newest/bin/$(PYTEST) -m 'not slow'

lint: .venv/installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow/rules
	$(BIN)/lint-imports --no-cache

benchmarks: .venv/installed
	$(BIN)/python benchmarks/kernels.py
	$(BIN)/python benchmarks/user_test.py
	$(BIN)/python benchmarks/reader_limits.py
	$(BIN)/python benchmarks/reader_speed.py
	$(BIN)/python benchmarks/reader_questions.py
	$(BIN)/python benchmarks/false_alarms.py
	$(BIN)/python benchmarks/derivations.py
	$(BIN)/python benchmarks/builds.py
	$(BIN)/python benchmarks/datasets.py

# uv is several times as fast as pip. It ignores pip's settings, such as a mirror, so pip is the
# fallback. Both check every download against the hashes in the lock.
.venv/installed: requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; (3, 11) <= sys.version_info < (3, 14) or sys.exit("The locked packages are built for Python 3.11 to 3.13. Name one, as in: make PYTHON=python3.13")'
	$(PYTHON) -m venv .venv
	awk '/^[a-z]/ { is_uv = /^uv==/ } is_uv' requirements.lock > .venv/uv.txt
	$(PIP_INSTALL) --require-hashes -r .venv/uv.txt && $(call install_with,$(UV_INSTALL)) \
		|| { echo "Installing with pip instead."; $(call install_with,$(PIP_INSTALL)); }
	touch $@

# After a change to the records that define the YAML formats.
schemas: .venv/installed
	$(BIN)/python -m memoryless.pipeline.schemas

# After a change to the dependencies in pyproject.toml.
lock:
	$(BIN)/uv pip compile pyproject.toml --quiet --all-extras --universal --python-version 3.11 \
		--fork-strategy fewest --generate-hashes --no-header --no-annotate -o requirements.lock
	{ sed '/^      - -e \.$$/q' environment.yml; \
	  sed -n 's/^\([a-z].*\) \\$$/      - \1/p' requirements.lock; } > environment.new
	mv environment.new environment.yml

clean:
	rm -rf results .snakemake
	find reports -mindepth 1 -maxdepth 1 ! -name README.md ! -name reference -exec rm -rf {} +
