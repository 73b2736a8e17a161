/* What the suites share. Tests run from the top of the tree. */
#pragma once

#include "formats/diagnostics.h"
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/reference/referee.h"

#include <arcbend/arcbend.h>

#include <CUnit/CUnit.h>
#include <glib.h>

/* clang-format off */
#define TEST(function) {#function, function}
/* clang-format on */

#define EXPECT(condition)                                                                          \
    CU_assertImplementation((condition) != 0, __LINE__, #condition, __FILE__, "", CU_FALSE)
#define EXPECT_CLOSE(value, truth, tolerance)                                                      \
    expect_error(relative_error(value, truth), tolerance, value, #value, __FILE__, __LINE__)
#define EXPECT_NEAR(value, truth, tolerance)                                                       \
    expect_error(fabs((value) - (truth)), tolerance, value, #value, __FILE__, __LINE__)
#define EXPECT_AT(point, px, py, tolerance) EXPECT_NEAR(distance(point, xy(px, py)), 0, tolerance)
void expect_error(double error, double tolerance, double value, const char *text, const char *file,
                  unsigned line);

typedef struct {
    char family[32], word[32]; /* the first two cells */
    double n[16];              /* every cell as a number; NaN if it is empty */
} data_row;

/* The rows of a file in tests/data. Free with g_array_free. */
GArray *load_rows(const char *name);
#define FOR_ROWS(row, rows)                                                                        \
    for (const data_row *(row) = (const void *)(rows)->data;                                       \
         (row) < &g_array_index(rows, data_row, (rows)->len); (row)++)

ab_segment segment_from(ab_segment_kind kind, const double *numbers);

/* Keeps the last thing that it was told. */
extern const listener attentive;
const char *last_heard(void);

/* Runs a shell command in a scratch folder, with the built programs on the PATH and $TOP as the
 * tree. The result lasts until the next call. */
typedef struct {
    int status;
    char *out, *err;
} run_result;

const run_result *shell(const char *command);

/* The command must exit with this status, and have this text on one of its outputs. */
#define EXPECT_RUN(command, status, text) expect_run(command, status, text, __FILE__, __LINE__)
void expect_run(const char *command, int status, const char *text, const char *file, unsigned line);

/* The cell of the last output under this heading, in a data row counted from 0. */
double output_cell(size_t row, const char *heading);

void open_scratch(const char *test_program);
void close_scratch(void);
const char *scratch_path(const char *name);
