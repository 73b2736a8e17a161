# Debian's Python is the one that `make deps` gives numpy and pytest.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
PYTHON_FLAGS = -isystem "$(shell "$(PYTHON)" -c 'import sysconfig; print(sysconfig.get_path("include"))')"

BINDING_OBJECTS := $(call objects,$(call sources,python/binding))
PACKAGE_FILES := $(patsubst %,$(BUILD)/%,\
	$(wildcard $(addprefix python/arcbend/,*.py *.pyi py.typed cases/*.csv)))
EXTENSION := $(BUILD)/python/arcbend/_core.abi3.so
READERS := $(BUILD)/python/arcbend/_readers.abi3.so
READER_OBJECTS := $(call objects,$(call sources,python/readers))
TOOLS := $(BUILD)/tools

.PHONY: prove test-proofs python python-readers-if-possible test-python bench-python bench-dxf lint-python wheel python-cases have-python have-prove

# With another goal in the same call, the second make must not race it for the objects.
python: $(EXTENSION) $(PACKAGE_FILES) $(if $(filter all test repro install %/run-tests test-python,$(MAKECMDGOALS)),$(READERS))
	@$(MAKE) --no-print-directory -s python-readers-if-possible

# The package works without them. Dragonbox and fast_float have no pkg-config module to ask.
python-readers-if-possible:
	@if .make/packages check io 2>/dev/null && \
		$(CXX) $(CXX_LANGUAGE) $(CPPFLAGS) -M formats/decimal.cpp >/dev/null 2>&1; \
	then $(MAKE) --no-print-directory -s $(READERS); \
	else echo "arcbend.read is not built: it needs the libraries that 'make deps' installs"; fi

have-python: $(filter deps,$(MAKECMDGOALS))
	@echo '#include <Python.h>' | $(CC) $(PYTHON_FLAGS) -E -x c - >/dev/null 2>&1 || \
		{ echo "Python.h is missing: install the Debian package python3-dev" >&2; exit 1; }

$(BINDING_OBJECTS) $(READER_OBJECTS): MODULES = $(LIB_MODULES)
$(BINDING_OBJECTS) $(READER_OBJECTS): OWN_FLAGS = -fPIC -fvisibility=hidden $(PYTHON_FLAGS)
$(BINDING_OBJECTS) $(READER_OBJECTS): | have-lib have-python

# The library goes inside, so that no other libarcbend can stand in for it.
$(EXTENSION): $(BINDING_OBJECTS) $(BUILD)/libarcbend.a
	@mkdir -p $(@D)
	@echo "  LD $@"
	@$(LINK) -shared -Wl,--exclude-libs,ALL,-z,nodelete $(call module_libs,$(LIB_MODULES))

$(READERS): $(READER_OBJECTS) $(BUILD)/obj/python/binding/segments.o $(BUILD)/libarcbend-io.a $(BUILD)/libarcbend.a
	@mkdir -p $(@D)
	@echo "  LD $@"
	@$(LINK) -shared -Wl,--exclude-libs,ALL,-z,nodelete $(IO_LIBS) $(call module_libs,$(LIB_MODULES))

$(PACKAGE_FILES): $(BUILD)/%: %
	@install -D -m 644 $< $@

test-python: python $(BUILD)/arcbend
	PYTHONPATH=$(abspath $(BUILD)/python) PATH="$(abspath $(BUILD)):$$PATH" "$(PYTHON)" -B -m pytest -q

prove: have-prove
	"$(PYTHON)" -B -m validate.proofs --scripts $(BUILD)/proofs

# Also that the kernel is the one last proved.
test-proofs: python have-prove
	PYTHONPATH=$(abspath $(BUILD)/python) "$(PYTHON)" -B -m pytest -q tests/proofs

have-prove: $(filter deps,$(MAKECMDGOALS))
	@for program in gappa sollya z3; do command -v $$program >/dev/null || \
		{ echo "$$program is missing: install the Debian package $$program, or run 'make deps'" >&2; exit 1; }; done

bench-python: python $(BUILD)/libarcbend.so
	PYTHONPATH=$(BUILD)/python "$(PYTHON)" -B -P python/benchmark.py $(BUILD)/libarcbend.so

bench-dxf: $(BUILD)/arcbend
	"$(PYTHON)" -B -P python/dxf_benchmark.py $<

$(TOOLS)/installed: python/tools.txt | $(filter deps,$(MAKECMDGOALS))
	"$(PYTHON)" -m venv $(TOOLS)
	$(TOOLS)/bin/pip install --quiet --requirement $<
	@touch $@

lint-python: $(TOOLS)/installed
	$(TOOLS)/bin/ruff check python .ci validate/proofs tests/proofs
	$(TOOLS)/bin/ruff format --check python .ci validate/proofs tests/proofs
	$(TOOLS)/bin/mypy python/arcbend python/*.py .ci/*.py validate/proofs

# By way of the source archive, which proves that complete. auditwheel adds the shared libraries.
wheel: $(TOOLS)/installed
	@command -v patchelf >/dev/null || { echo "patchelf is missing: install the Debian package patchelf" >&2; exit 1; }
	rm -rf $(BUILD)/wheel
	env -u MAKEFLAGS -u MAKELEVEL $(TOOLS)/bin/python -m build --no-isolation --outdir $(BUILD)/wheel/bare
	$(TOOLS)/bin/auditwheel repair --wheel-dir $(BUILD)/wheel $(BUILD)/wheel/bare/*.whl
	mv $(BUILD)/wheel/bare/*.tar.gz $(BUILD)/wheel
	rm -r $(BUILD)/wheel/bare

python-cases: $(BUILD)/arcbend
	for kind in quadratic conic cubic; do \
		$< cases --kind $$kind --samples 40 --answers >python/arcbend/cases/$$kind.csv || exit 1; done
