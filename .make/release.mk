NEWEST := $(abspath $(BUILD))/newest
NEWEST_PACKAGES := gsl zlib expat freetype harfbuzz glib cairo pango libpng mpfr libflint sdl2 cunit pkg-config \
	python numpy scipy pytest matplotlib-base fonttools ezdxf
NEWEST_PKG_CONFIG = PKG_CONFIG_PATH=$(NEWEST)/env/lib/pkgconfig:$(NEWEST)/env/share/pkgconfig

.PHONY: abi test-newest

# Stores the description of this version's interface, which .ci/abi then holds later builds to.
abi:
	@$(MAKE) --no-print-directory -s BUILD=$(BUILD)/described LIB_CFLAGS=-g $(BUILD)/described/libarcbend-io.so
	.ci/abi store $(BUILD)/described

# The compiler, OpenCL and Dragonbox stay the system's. The module that is built against the newest
# Python's headers is then tested on the oldest Python too, as a wheel would be.
test-newest: $(filter deps,$(MAKECMDGOALS))
	@command -v micromamba >/dev/null || { echo "micromamba is missing: install it first" >&2; exit 1; }
	rm -rf $(NEWEST)
	micromamba create --yes --quiet --prefix $(NEWEST)/env --channel conda-forge $(NEWEST_PACKAGES)
	@for module in $(filter-out OpenCL,$(APP_MODULES)) glib-2.0 flint sdl2; do \
		echo "$$module $$($(NEWEST_PKG_CONFIG) pkg-config --modversion $$module)"; done
	$(NEWEST_PKG_CONFIG) $(MAKE) --no-print-directory BUILD=$(NEWEST)/build \
		PYTHON=$(NEWEST)/env/bin/python LDFLAGS=-Wl,-rpath,$(NEWEST)/env/lib test
	PYTHONPATH=$(NEWEST)/build/python PATH="$(NEWEST)/build:$$PATH" "$(PYTHON)" -B -m pytest -q
