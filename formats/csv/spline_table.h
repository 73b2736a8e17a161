/* A table in one of spline_layouts, streamed in batches of splines. */
#pragma once

#include "formats/csv/table.h"

/* As csv_read_rows. A curve of points is a run of rows with equal labels, and has the line and the
 * cells of its first. The items are those of `read_beside`, if there is one. */
io_status csv_read_splines(csv_table *table, const read_options *options, const input_facts *from,
                           const GArray *map, batch_taker *take, void *context);
