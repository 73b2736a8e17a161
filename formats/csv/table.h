/* Tables whose columns are found by name, and whose rows are echoed in front of their results. */
#pragma once

#include "cli/arguments.h"
#include "formats/csv/numbers.h"
#include "formats/csv/records.h"

#define MAX_KNOWN_COLUMNS 16

/* clang-format off */
#define CSV_FLAGS \
    {"--decimal", "MARK", "point or comma, where a file leaves it ambiguous"}, \
    {"--encoding", "NAME", "the code page of a file that is not Unicode (WINDOWS-1252)"}
/* clang-format on */

typedef struct {
    /* Lists of names with commas between. Columns are numbered by their place in `known`. */
    const char *known, *results;
    size_t required;      /* how many of the first known columns every header needs */
    size_t bare_sizes[2]; /* a file with no header has this many numbers a row; 0 if it may not */
} csv_schema;

typedef struct {
    record_reader records;
    csv_schema schema;
    char **names;
    int places[MAX_KNOWN_COLUMNS]; /* in the file, or -1 */
    GPtrArray *headings, *cells;
    GArray *is_replaced;
    GString *scratch, *echo;
    char (*clean)[MAX_NUMBER_BYTES]; /* the numbers read from this row */
    char delimiter[2];
    number_style style;
    bool holds_row, owns_file;
    exit_status status;
} csv_table;

/* Reads up to the header. Close the table whatever this returns. */
exit_status csv_open_stream(csv_table *t, FILE *file, const char *name, csv_schema schema,
                            const arguments *given);

/* The command's operand, or standard input. */
exit_status csv_open(csv_table *t, csv_schema schema, const arguments *given);
void csv_close(csv_table *t);

/* False at the end or on an error, which `status` tells apart. */
bool csv_next_row(csv_table *t);

bool csv_has_column(const csv_table *t, size_t column);

/* "" if the cell is absent. */
const char *csv_text(const csv_table *t, size_t column);
bool csv_is_filled(const csv_table *t, size_t column);

/* These return false after a message that gives the place, and set `status`. */
bool csv_number(csv_table *t, size_t column, double *value);
bool csv_finite_numbers(csv_table *t, size_t first, size_t count, double *values);
bool csv_reject(csv_table *t, size_t column, const char *cause);

/* The headings, or the current row, without the columns that results replace, and with a comma at
 * the end. Valid until the next call of either. */
const char *csv_echo_header(csv_table *t);
const char *csv_echo_row(csv_table *t);
