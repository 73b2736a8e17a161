/* Tables whose columns are found by name, streamed in batches that threads take apart. */
#pragma once

#include "formats/columns.h"
#include "formats/csv/row.h"
#include "formats/rows.h"

/* What a table's rows mean. */
typedef struct {
    csv_schema schema;
    size_t item_size;
    /* Runs on several threads, and may be asked for a row twice. False after csv_reject. */
    bool (*read_item)(csv_row *row, void *item);
    /* Sees the headings, even of a header that was refused. May be NULL. */
    io_status (*inspect)(const csv_header *header, const listener *hears);
    /* Reads the schema's `beside` columns, from `first` on, in a row of another layout. */
    bool (*read_beside)(csv_row *row, size_t first, void *item);
} table_kind;

typedef struct {
    const table_kind *kind;
    record_reader records;
    csv_header header;
} csv_table;

/* Reads up to the header. Close the table whatever this returns. */
io_status csv_open(csv_table *table, input *in, const table_kind *kind,
                   const read_options *options);
void csv_close(csv_table *table);

/* As columns.h describes them. A column that is named like a result is never kept. */
GPtrArray *csv_headings(const csv_table *table, kept_columns keeps);

/* What is known of the numbers before the first row. */
number_style csv_first_style(const csv_table *table, const read_options *options);

/* Warns if the table's decimal points were only assumed, from that line on. */
void csv_warn_of_assumed_mark(const csv_table *table, number_style style, size_t line,
                              const listener *hears);

/* With `map` as from map_columns. Rows and messages keep the file's order, and the rows before an
 * error are delivered. */
io_status csv_read_rows(csv_table *table, const read_options *options, const input_facts *from,
                        const GArray *map, batch_taker *take, void *context);
