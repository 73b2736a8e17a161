/* Several inputs of any format, read as one stream of rows under one header. */
#pragma once

#include "formats/csv/table.h"
#include "cli/reading/curve_rows.h"

typedef struct {
    const char *const *paths; /* "-" is standard input; for what is typed, what to call it */
    size_t count;
    const outline_format *format; /* NULL lets the content tell */
    table_kind table;
    bool takes_outlines; /* the items are segments, so drawings and fonts can give them too */
    bool takes_splines;  /* otherwise they come as planar segments */
    bool repeats_rows;   /* many times each, so the long lists of a NURBS are not kept */
    bool *is_in_space;   /* if not NULL, it is set before the first row where a table has a z */
    kept_columns keeps;
    read_options options;
} read_request;

/* `start` and `end_input` may be NULL. */
typedef struct {
    /* Once, before any row: the kept columns of all the inputs, each with its comma. */
    void (*start)(const char *headings, void *context);
    batch_taker *take;
    /* After each input that was read to its end. */
    void (*end_input)(const input_facts *from, void *context);
    void *context;
} row_sink;

/* With several inputs a column `file` leads, and a row is empty in the columns that its input
 * lacks. Every input is opened before the first row is delivered, and the first error ends the
 * reading. */
io_status read_inputs(const read_request *request, const row_sink *sink);
