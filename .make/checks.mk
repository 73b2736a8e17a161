CODE_FOLDERS := kernels lib formats figures validate paper-repro cli python tests
ALL_CODE = $(shell find $(CODE_FOLDERS) -name '*.[ch]' -o -name '*.cl' -o -name '*.cpp')
TIDY_TARGETS := $(addprefix tidy/,$(call sources,$(CODE_FOLDERS)))
FUZZ_SECONDS ?= 60
FUZZ_SOURCES := $(call sources,formats) $(addprefix lib/stroke/,arc.c doubt.c path_reader.c path_writer.c scan.c)

.PHONY: lint quick-lint tidy coverage format format-check fuzz fuzz-csv fuzz-path fuzz-svg $(TIDY_TARGETS)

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

fuzz: fuzz-csv fuzz-path fuzz-svg

$(BUILD)/fuzz/%: tests/fuzz/%.c $(FUZZ_SOURCES) $(shell find formats -name '*.h') \
		$(BUILD)/obj/formats/decimal.o $(BUILD)/libarcbend.a
	@mkdir -p $@-corpus
	@echo "  LD $@"
	@clang $(filter-out -fopenmp,$(LANGUAGE)) $(call module_flags,$(APP_MODULES)) -g -O1 \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $(filter %.c %.o %.a,$^) \
		$(filter-out -fopenmp,$(call module_libs,$(APP_MODULES))) -l:libgomp.so.1 $(DECIMAL_LIBS) -o $@

fuzz-csv fuzz-path fuzz-svg: fuzz-%: $(BUILD)/fuzz/%
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=10 -close_fd_mask=3 -verbosity=0 \
		-print_final_stats=1 -artifact_prefix=$(BUILD)/fuzz/ $<-corpus tests/fuzz/seeds
