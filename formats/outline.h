/* Where the segments of a drawing or a font go as they are read. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

typedef struct {
    ab_segment curve;
    const char *echo; /* the cells that describe it, each with its comma */
    bool starts;      /* a stroke: a row of a table, a subpath or a contour */
    ab_point offset;  /* where a glyph goes on the page */
} curve_row;

typedef struct {
    const char *results; /* the columns that the command appends */
    void (*start)(const char *headings, const char *results); /* NULL if no cells are wanted */
    bool (*take)(const curve_row *row, void *context);        /* false stops the reading */
    void *context;
} curve_sink;

/* For sources that are not tables: `labels` are the cells before the curve's own. */
void start_outline(const curve_sink *sink, const char *label_headings);
bool take_outline(const curve_sink *sink, const char *labels, curve_row row);
