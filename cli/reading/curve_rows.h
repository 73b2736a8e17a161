/* The curves of a drawing, gathered into batches of rows as they are read. */
#pragma once

#include "formats/columns.h"
#include "formats/rows.h"

/* What the rows can hold. */
typedef struct {
    const char *const *label_names;
    size_t label_count;
    const char *stroke_label; /* may be NULL */
    bool holds_splines;       /* otherwise they come as planar segments */
    bool shows_splines;       /* they have the columns of a NURBS */
} row_layout;

/* As columns.h describes them. */
GPtrArray *curve_headings(const row_layout *layout, kept_columns keeps);

typedef struct curve_rows curve_rows;

/* With `map` as from map_columns. The page of `from` is filled in as it becomes known. */
curve_rows *curve_rows_open(const row_layout *layout, input_facts *from, const GArray *map,
                            batch_taker *take, void *context, const listener *hears);

drawing_sink *curve_rows_sink(curve_rows *rows);

/* Delivers what is left. */
io_status curve_rows_close(curve_rows *rows);
