/* What the readers deliver: batches of rows. A row is an item, such as a segment, and its cells. */
#pragma once

#include "formats/diagnostics.h"
#include "formats/sink.h"

/* A batch ends at either limit, which keeps the memory constant. */
#define BATCH_ROWS 8192
#define BATCH_BYTES (2 << 20)

typedef enum {
    CONTINUES_STROKE,
    STARTS_STROKE,
    STARTS_SHAPE
} boundary;

typedef struct {
    const char *cells; /* the kept columns as CSV, each with its comma */
    boundary starts;
    size_t line;       /* 0 if the input has no lines */
    const char *shape; /* in a drawing, its shape in words, such as <path id="a">; otherwise NULL */
    size_t segment;    /* which of that shape's, from 1 */
    ab_point offset;   /* where a glyph goes on the page */
    const char *layer; /* NULL if it is on none */
    bool is_closed;    /* its stroke is, even if the ends are apart */
    double z;          /* of its segment */
    /* NULL, or what the row holds; its segment is then a point. A taker may keep it, and leave
     * NULL. */
    ab_nurbs *spline;
} row_facts;

typedef struct {
    const char *name;      /* for messages */
    const char *file_cell; /* what leads each row's cells: "" or the file's name with a comma */
    page_facts page;
} input_facts;

typedef struct {
    const input_facts *from;
    const void *items;
    row_facts *rows;
    size_t count;
} row_batch;

/* For a batch whose items are segments. */
static inline ab_curve curve_of_row(const row_batch *batch, size_t index) {
    const row_facts *row = &batch->rows[index];
    return (ab_curve){((const ab_segment *)batch->items)[index], row->z, row->spline};
}

/* False stops the reading. The batch lasts until it returns. */
typedef bool batch_taker(const row_batch *batch, void *context);

/* Such as 'a.csv:12' or 'b.svg:3: <path id="a">, segment 2'. Free with g_free. */
char *describe_row(const row_batch *batch, size_t index);
