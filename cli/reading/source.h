/* One input of a command, and what the command wants of it. */
#pragma once

#include "cli/reading/curve_rows.h"
#include "formats/csv/table.h"
#include "formats/formats.h"

typedef struct {
    const char *const *paths; /* "-" is standard input; for what is typed, what to call it */
    size_t count;
    const drawing_format *format; /* NULL lets the content tell */
    table_kind table;
    bool takes_drawings; /* the items are segments, so drawings and fonts can give them too */
    bool takes_splines;  /* otherwise they come as planar segments */
    bool repeats_rows;   /* many times each, so the long lists of a NURBS are not kept */
    bool *is_in_space; /* if not NULL, it is set before the first row where an input can have a z */
    bool wants_layers; /* of a table too, from its column layer */
    kept_columns keeps;
    const char *kept_layers, *skipped_layers; /* names with commas between, or NULL */
    read_options options;
} read_request;

typedef struct {
    const char *path;
    const drawing_format *format; /* NULL for a table */
    input in;
    csv_table table;
    bool has_points; /* it is a table of them */
    bool has_layers;
    const heading_unit *unit; /* that a table's header names, or NULL */
} source;

/* Close the source whatever this returns. */
io_status source_open(source *s, const read_request *request, const listener *hears);
void source_close(source *s);

/* As columns.h describes them. */
GPtrArray *source_headings(const source *s, const read_request *request);

/* With `map` as from map_columns. What came before an error is delivered. */
io_status source_read(source *s, const read_request *request, input_facts *from, const GArray *map,
                      batch_taker *take, void *context);
