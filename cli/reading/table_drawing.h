/* A table of curves, read as a drawing in which each row is a shape. */
#pragma once

#include "formats/csv/table.h"

/* The headings of its labels. */
GPtrArray *table_label_names(const csv_table *table);

bool table_has_layers(const csv_table *table);

/* As csv_read_rows, for a table in any layout. */
io_status read_table_rows(csv_table *table, const read_options *options, const input_facts *from,
                          const GArray *map, batch_taker *take, void *context);

/* The shapes have the labels of table_label_names, and one that is called layer is their layer. */
io_status read_table_drawing(csv_table *table, page_facts page, const read_options *options,
                             drawing_sink *sink);
