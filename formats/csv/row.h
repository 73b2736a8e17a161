/* The cells of one row, by the columns of its schema. */
#pragma once

#include "formats/csv/cells.h"
#include "formats/csv/header.h"
#include "formats/csv/numbers.h"

typedef struct {
    const csv_header *header;
    const listener *hears;
    number_style style; /* learns from each number, and carries over to the next row */
    size_t line;
    bool lacks_ending; /* the file stops where the row does */
    cell_list cells;
    bool is_number[MAX_KNOWN_COLUMNS];    /* for each known column that has been read as one */
    text_span numbers[MAX_KNOWN_COLUMNS]; /* their text: the cell, or its clean form below */
    char (*clean)[MAX_NUMBER_BYTES];
    GPtrArray *lists; /* of GString: the clean form of each list of numbers */
    io_status status;
} csv_row;

csv_row csv_row_new(const csv_header *header, const listener *hears);
void csv_row_free(csv_row *row);

/* Splits a record. False if it holds no data, or on an error, which `status` tells apart. */
bool csv_row_take(csv_row *row, const char *record, size_t line);

bool csv_has_column(const csv_row *row, size_t column);

/* Whether the row goes as far as that column, if only with an empty cell. */
bool csv_reaches(const csv_row *row, size_t column);

/* Whether the file stops at or before that column, so that a cell there may have been lost. */
bool csv_may_be_cut_at(const csv_row *row, size_t column);

/* "" if the cell is absent. */
const char *csv_text(const csv_row *row, size_t column);
bool csv_is_filled(const csv_row *row, size_t column);

/* These return false after a message that gives the place, and set `status`. */
bool csv_number(csv_row *row, size_t column, double *value);
bool csv_finite_numbers(csv_row *row, size_t first, size_t count, double *values);
/* Numbers with blanks between, appended to an array of double. */
bool csv_number_list(csv_row *row, size_t column, GArray *values);
bool csv_reject(csv_row *row, size_t column, const char *cause);

/* The cells at these places, an array of int, each with its comma. A negative place is an empty
 * cell, and a number that was read has a decimal point. */
void csv_append_cells(GString *line, const csv_row *row, const GArray *places);
