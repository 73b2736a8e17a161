CODE_FOLDERS := kernels lib formats figures validate paper-repro cli python tests
ALL_CODE = $(shell find $(CODE_FOLDERS) -name '*.[ch]' -o -name '*.cl' -o -name '*.cpp')
TIDY_TARGETS := $(addprefix tidy/,$(call sources,$(CODE_FOLDERS)))
FUZZ_SECONDS ?= 60
FUZZERS := csv path svg dxf font
FUZZ_OBJECTS := $(patsubst %.c,$(BUILD)/obj/fuzz/%.o,\
	$(call sources,formats lib/contour) $(addprefix lib/stroke/,arc.c doubt.c path_reader.c path_writer.c scan.c))
FUZZ_FLAGS := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ_LIBS_dxf := -Wl,--wrap=ab_nurbs_new
FUZZ_SEEDS_font := tests/data/fonts
# An array of inserts that draws nothing can take a minute under the sanitizers, within its limit.
FUZZ_SEEDS_dxf := -timeout=200 tests/data/dxf
EMULATED_OBJECTS := $(addprefix $(BUILD)/obj/emulated/lib/backend/,cpu_kernels.o engine.o)

.PHONY: bench-opencascade lint quick-lint tidy coverage format format-check fuzz $(FUZZERS:%=fuzz-%) $(TIDY_TARGETS)

lint: quick-lint tidy

quick-lint: format-check lint-python
	python3 kernels/generate_tables.py | cmp - kernels/tables.h

tidy: $(TIDY_TARGETS)
	@clang-tidy --quiet formats/decimal.cpp -- $(CXX_LANGUAGE) -fno-caret-diagnostics

format:
	@clang-format -i $(ALL_CODE)

format-check:
	@clang-format --dry-run --Werror $(ALL_CODE)

$(TIDY_TARGETS): tidy/%:
	@clang-tidy --quiet $* -- $(LANGUAGE) $(call module_flags,$(APP_MODULES) cunit sdl2) $(PYTHON_FLAGS) \
		-fno-caret-diagnostics

# Tests run the program too, so its lines count. Threads would fight over the counters.
coverage: COVERED = $(BUILD)/coverage
coverage: $(filter deps,$(MAKECMDGOALS))
	@command -v gcovr >/dev/null || { echo "gcovr is missing: install the Debian package gcovr, or run 'make deps'" >&2; exit 1; }
	@$(MAKE) --no-print-directory -s BUILD=$(COVERED) CFLAGS='-O1 --coverage' \
		all $(COVERED)/run-tests
	@find $(COVERED) -name '*.gcda' -delete
	OMP_NUM_THREADS=1 $(COVERED)/run-tests --quiet
	@mkdir -p $(COVERED)/html
	gcovr --exclude 'tests/' --exclude '$(BUILD)/' --gcov-ignore-parse-errors --print-summary \
		--txt $(COVERED)/lines.txt --html-details $(COVERED)/html/index.html $(COVERED)/obj
	@echo "The lines that no test runs are in $(COVERED)/lines.txt and $(COVERED)/html/index.html"

# The program with its AVX-512 path through SIMDe, for a CPU that has only AVX2.
$(EMULATED_OBJECTS): OWN_FLAGS = -DEMULATE_AVX512
$(firstword $(EMULATED_OBJECTS)): OWN_FLAGS += -DINSTRUCTION_SET=avx512 -DEMULATED_LANES -mavx2 -mfma -Wno-psabi
$(BUILD)/obj/emulated/%.o: %.c Makefile | have-lib
	$(compile)

$(BUILD)/arcbend-emulated: $(BUILD)/obj/cli/main.o $(EMULATED_OBJECTS) $(ARCHIVES)
	@$(LINK) $(BALL_LIBS) $(call module_libs,$(MODULES)) $(DECIMAL_LIBS)

OPENCASCADE ?= /usr/include/opencascade
$(BUILD)/bench-opencascade: validate/bench/opencascade.cpp $(BUILD)/libarcbend.a
	@[ -f $(OPENCASCADE)/GCPnts_AbscissaPoint.hxx ] || \
		{ echo "Open CASCADE is missing: install the Debian package libocct-modeling-data-dev" >&2; exit 1; }
	@$(CXX) -std=c++17 -Ilib/include -isystem $(OPENCASCADE) $(OPTIMISATION) $(CXX_WARNINGS) $(CXXFLAGS) $^ \
		-lTKGeomBase -lTKG3d -lTKMath -lTKernel $(call module_libs,$(LIB_MODULES)) -o $@

bench-opencascade: $(BUILD)/bench-opencascade
	$<

fuzz: $(FUZZERS:%=fuzz-%)

$(BUILD)/obj/fuzz/%.o: %.c Makefile | have-build
	@mkdir -p $(@D)
	@clang $(filter-out -fopenmp,$(LANGUAGE)) $(call module_flags,$(APP_MODULES)) $(FUZZ_FLAGS) \
		-fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(BUILD)/fuzz/%: $(BUILD)/obj/fuzz/tests/fuzz/%.o $(FUZZ_OBJECTS) $(BUILD)/obj/formats/decimal.o \
		$(BUILD)/libarcbend.a
	@mkdir -p $@-corpus
	@echo "  LD $@"
	@clang $(FUZZ_FLAGS) -fsanitize=fuzzer $^ $(filter-out -fopenmp,$(call module_libs,$(APP_MODULES))) \
		-l:libgomp.so.1 $(DECIMAL_LIBS) $(FUZZ_LIBS_$*) -o $@

$(FUZZERS:%=fuzz-%): fuzz-%: $(BUILD)/fuzz/%
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=10 -close_fd_mask=3 -verbosity=0 \
		-print_final_stats=1 -artifact_prefix=$(BUILD)/fuzz/ $<-corpus $(or $(FUZZ_SEEDS_$*),tests/fuzz/seeds)
