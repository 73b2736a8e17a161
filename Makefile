# make            the program and the libraries, in build/
# make deps       install the Debian packages that are missing
# make repro      every figure, table and claim, in out/
# make test       the test suites
# make prove      the bounds on a quadratic's length and energy, with Gappa, Sollya and Z3
# make coverage   the lines that the tests miss, through gcovr
# make python     the Python package, in build/python; also make wheel
# make lint       clang-format, clang-tidy, ruff and mypy
# make fuzz       libFuzzer on the readers of CSV, path data, SVG, DXF and CFF
# make test-newest  the tests against conda-forge's current libraries
# make install    under PREFIX, and DESTDIR; also uninstall and dist

# Every core, unless the caller gave -j. A make that another started shares that one's jobs.
ifeq ($(MAKELEVEL)$(filter clean,$(MAKECMDGOALS)),0)
JOBS := $(if $(filter -j%,$(shell printenv MAKEFLAGS) $(MAKEFLAGS)),,-j$(shell nproc || echo 1))
MAKEFLAGS += $(JOBS)
endif

BUILD ?= build
# CFLAGS come after this, so another -O among them wins.
OPTIMISATION := -O2
CXXFLAGS ?= $(CFLAGS)
VERSION := $(shell sed -n 's/^.define AB_VERSION "\(.*\)"/\1/p' lib/include/arcbend/base.h)
SONAME := libarcbend.so.$(firstword $(subst ., ,$(VERSION)))

# Contraction would break the error-free transformations, and make the instruction sets differ.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -I. -Ilib/include -Iformats/include -fopenmp -ffp-contract=off -fno-math-errno
UNSAFE_FLAGS := $(filter -ffast-math -Ofast -funsafe-math-optimizations -fassociative-math -freciprocal-math \
	-ffinite-math-only -fno-signed-zeros -ffp-contract=fast -ffp-contract=on -ffp-model=fast,\
	$(CC) $(CPPFLAGS) $(CFLAGS) $(CXXFLAGS) $(LDFLAGS))
$(if $(UNSAFE_FLAGS),$(error arcbend needs IEEE arithmetic: build it without $(sort $(UNSAFE_FLAGS))))
# Dragonbox has no pkg-config module, and keeps its header in a folder with its version.
CXX_LANGUAGE = -std=c++17 -I. -fno-exceptions \
	$(addprefix -isystem ,$(wildcard /usr/include/dragonbox-* /usr/local/include/dragonbox-*))
CXX_WARNINGS := -Wall -Wextra -Wconversion -Wshadow
WARNINGS := $(CXX_WARNINGS) -Wstrict-prototypes -Wmissing-prototypes

# These expand only inside recipes, which is after `deps` has run.
LIB_MODULES := gsl OpenCL
APP_MODULES := $(LIB_MODULES) pangocairo cairo libpng mpfr expat freetype2 harfbuzz zlib
DECIMAL_LIBS := -ldragonbox_to_chars -lstdc++
# Arb has no pkg-config module. It is a part of FLINT 3, and Debian renames it.
HAS_FLINT_3 = $(shell pkg-config --atleast-version=3 flint && echo yes)
BALL_LIBS = $(if $(HAS_FLINT_3),,$(if $(findstring /,$(shell $(CC) -print-file-name=libflint-arb.so)),-lflint-arb,-larb)) -lflint
module_flags = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(1)))
module_libs = $(shell pkg-config --libs $(1)) -fopenmp -pthread -lm
MODULES = $(APP_MODULES)
COMPILE = $(CC) $(LANGUAGE) $(OPTIMISATION) $(WARNINGS) $(call module_flags,$(MODULES)) $(OWN_FLAGS) $(CPPFLAGS) \
	$(CFLAGS) -MMD -MP -c $< -o $@
LINK = $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) -o $@

sources = $(sort $(shell find $(1) -name '*.c' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

# The compiler may be among the things that `deps` has yet to install.
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null || uname -m)
INSTRUCTION_SETS := scalar portable $(if $(findstring x86_64,$(MACHINE)),avx2 avx512)
SET_FLAGS_scalar := -DIS_SCALAR
SET_FLAGS_avx2 := -mavx2 -mfma
SET_FLAGS_avx512 := -mavx512f -mavx512dq -mfma
KERNEL_OBJECTS := $(INSTRUCTION_SETS:%=$(BUILD)/obj/lib/backend/cpu_kernels.%.o)

LIB_OBJECTS := $(call objects,$(filter-out lib/backend/cpu_kernels.c,$(call sources,lib))) $(KERNEL_OBJECTS) \
	$(patsubst kernels/%.cl,$(BUILD)/embedded/%_source.o,$(wildcard kernels/*.cl))
APP_OBJECTS := $(call objects,$(filter-out cli/main.c cli/view/main.c,\
	$(call sources,formats figures validate paper-repro cli))) $(BUILD)/obj/formats/decimal.o \
	$(patsubst paper-repro/%/claims.txt,$(BUILD)/embedded/%_claims.o,$(wildcard paper-repro/*/claims.txt)) \
	$(BUILD)/embedded/page_style.o
FACT_OBJECTS := $(BUILD)/embedded/build_commit.o $(BUILD)/embedded/build_compiler.o
VIEW_OBJECTS := $(call objects,cli/view/main.c)
TEST_OBJECTS := $(call objects,$(filter-out tests/fuzz/% tests/hosts/%,$(call sources,tests)))
ARCHIVES := $(BUILD)/libapp.a $(BUILD)/libarcbend.a

.PHONY: all viewer deps repro test clean have-lib have-io have-build have-test
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/arcbend $(BUILD)/libarcbend.a $(BUILD)/libarcbend.so $(BUILD)/libarcbend-io.a \
	$(BUILD)/libarcbend-io.so viewer

# Whether SDL2 is there is known only after `deps`, hence the second make.
viewer: $(ARCHIVES)
	@if pkg-config --exists sdl2; then $(MAKE) --no-print-directory -s $(BUILD)/arcbend-view; \
	else echo "arcbend-view is not built: it needs the Debian package libsdl2-dev"; fi

deps:
	@.make/packages install lib io build run view test prove

have-lib have-io have-build have-test: have-%: $(filter deps,$(MAKECMDGOALS))
	@CC='$(CC)' .make/packages check $*
have-io: have-lib
have-build: have-io

repro: all
	$(BUILD)/arcbend repro --out out

test: all python $(BUILD)/run-tests
	$(BUILD)/run-tests
	@$(MAKE) --no-print-directory test-python

clean:
	rm -rf $(BUILD) out

$(LIB_OBJECTS): MODULES = $(LIB_MODULES)
$(LIB_OBJECTS): OWN_FLAGS = -fPIC -fvisibility=hidden -fno-semantic-interposition $(LIB_CFLAGS)
$(VIEW_OBJECTS): MODULES += sdl2
$(TEST_OBJECTS): MODULES += cunit
$(TEST_OBJECTS): | have-build have-test

define archive
@echo "  AR $@"
@rm -f $@
@$(AR) qcs $@ $^
endef

define compile
@mkdir -p $(@D)
@echo "  CC $<"
@$(COMPILE)
endef

$(BUILD)/obj/%.o: %.c Makefile | have-lib
	$(compile)

$(BUILD)/obj/%.o: %.cpp Makefile | have-io
	@mkdir -p $(@D)
	@echo "  CXX $<"
	@$(CXX) $(CXX_LANGUAGE) $(OPTIMISATION) $(CXX_WARNINGS) $(OWN_FLAGS) $(CPPFLAGS) $(CXXFLAGS) -MMD -MP -c $< -o $@

$(KERNEL_OBJECTS): $(BUILD)/obj/lib/backend/cpu_kernels.%.o: lib/backend/cpu_kernels.c Makefile | have-lib
	@mkdir -p $(@D)
	@echo "  CC $< ($*)"
	@$(COMPILE) -DINSTRUCTION_SET=$* $(SET_FLAGS_$*)

$(BUILD)/embedded/%_source.c: kernels/%.cl $(wildcard kernels/*.h) .make/embed
	@mkdir -p $(@D)
	@.make/embed ab_$*_source $< >$@

$(BUILD)/embedded/%_claims.c: paper-repro/%/claims.txt .make/embed
	@mkdir -p $(@D)
	@.make/embed $*_claim_table $< >$@

$(BUILD)/embedded/page_style.c: paper-repro/page.css .make/embed
	@mkdir -p $(@D)
	@.make/embed page_style $< >$@

# What the report says of its own build. Each is written again only with what it describes.
$(BUILD)/embedded/build_commit.txt: $(LIB_OBJECTS) $(APP_OBJECTS) $(wildcard .git/logs/HEAD)
	@{ [ -e .git ] && git describe --always --abbrev=12 --exclude='*' --dirty=', with changes' 2>/dev/null || \
		echo "unknown, since it was not built in a git checkout"; } >$@

$(BUILD)/embedded/build_compiler.txt: $(LIB_OBJECTS)
	$(file >$@,$(shell $(CC) --version | head -1); $(strip $(LANGUAGE) $(OPTIMISATION) $(CPPFLAGS) $(CFLAGS) $(LIB_CFLAGS)))

$(FACT_OBJECTS:.o=.c): %.c: %.txt .make/embed
	@.make/embed $(*F) $< >$@

$(BUILD)/embedded/%.o: $(BUILD)/embedded/%.c | have-lib
	@$(COMPILE)

$(BUILD)/libarcbend.a: $(LIB_OBJECTS)
$(BUILD)/libapp.a: $(APP_OBJECTS) $(FACT_OBJECTS)
$(ARCHIVES):
	$(archive)

# Never unloaded, since the threads of OpenMP and OpenCL outlive the calls that start them.
$(BUILD)/libarcbend.so: $(LIB_OBJECTS)
	@echo "  LD $@"
	@$(LINK) -shared -Wl,-soname,$(SONAME),-z,nodelete $(call module_libs,$(LIB_MODULES))
	@ln -sf libarcbend.so $(BUILD)/$(SONAME)

$(BUILD)/arcbend: $(BUILD)/obj/cli/main.o $(ARCHIVES)
$(BUILD)/arcbend-view: $(VIEW_OBJECTS) $(ARCHIVES)
$(BUILD)/arcbend-view: private MODULES += sdl2
$(BUILD)/run-tests: $(TEST_OBJECTS) $(ARCHIVES)
$(BUILD)/run-tests: private MODULES += cunit
$(BUILD)/arcbend $(BUILD)/arcbend-view $(BUILD)/run-tests:
	@echo "  LD $@"
	@$(LINK) $(BALL_LIBS) $(call module_libs,$(MODULES)) $(DECIMAL_LIBS)

include .make/io.mk .make/python.mk .make/install.mk .make/checks.mk .make/release.mk
$(filter-out $(IO_OBJECTS),$(APP_OBJECTS)) $(VIEW_OBJECTS) $(BUILD)/obj/cli/main.o: | have-build
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
