/* The cells of one row, by the columns of its schema. */
#pragma once

#include "formats/csv/header.h"
#include "formats/csv/numbers.h"

typedef struct {
    const csv_header *header;
    const listener *hears;
    number_style style; /* learns from each number, and carries over to the next row */
    size_t line;
    GPtrArray *cells;
    GString *scratch;
    char (*clean)[MAX_NUMBER_BYTES]; /* the numbers read from this row */
    io_status status;
} csv_row;

csv_row csv_row_new(const csv_header *header, char decimal_mark, const listener *hears);
void csv_row_free(csv_row *row);

/* Splits a record. False if it holds no data, or on an error, which `status` tells apart. */
bool csv_row_take(csv_row *row, const char *record, size_t line);

bool csv_has_column(const csv_row *row, size_t column);

/* "" if the cell is absent. */
const char *csv_text(const csv_row *row, size_t column);
bool csv_is_filled(const csv_row *row, size_t column);

/* These return false after a message that gives the place, and set `status`. */
bool csv_number(csv_row *row, size_t column, double *value);
bool csv_finite_numbers(csv_row *row, size_t first, size_t count, double *values);
bool csv_reject(csv_row *row, size_t column, const char *cause);

/* The cell at a place in the file, as we write it: a number that was read has a decimal point. */
void csv_append_cell(GString *line, const csv_row *row, size_t place);
