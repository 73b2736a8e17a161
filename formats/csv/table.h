/* Tables whose columns are found by name, and whose rows are echoed in front of their results. */
#pragma once

#include "formats/csv/row.h"

typedef struct {
    record_reader records;
    csv_header header;
    csv_row row;
    GArray *echoed; /* of guint: the places of the columns that no result replaces */
    GString *echo;
    bool holds_row, owns_file;
    io_status status;
} csv_table;

/* Read up to the header. "-" is standard input. Close the table whatever these return. */
io_status csv_open(csv_table *t, const char *path, csv_schema schema, const read_options *options);
io_status csv_open_stream(csv_table *t, FILE *file, const char *name, csv_schema schema,
                          const read_options *options);

/* Returns the status of the whole reading. */
io_status csv_close(csv_table *t);

/* False at the end or on an error. */
bool csv_next_row(csv_table *t);

/* The headings, or the current row, without the columns that results replace, and with a comma at
 * the end. Valid until the next call of either. */
const char *csv_echo_header(csv_table *t);
const char *csv_echo_row(csv_table *t);
