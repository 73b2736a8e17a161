/* Splines among strokes: where they meet, and their segments for a command that needs those. */
#pragma once

#include "formats/rows.h"

#include <glib.h>

typedef struct {
    ab_nurbs_place first, last;
    double size; /* of its largest coordinate */
} spline_ends;

spline_ends ends_of_spline(const ab_nurbs *curve);

/* By the rule of ab_segment_meets. */
bool splines_meet(const spline_ends *before, const spline_ends *after);

/* The turn of the tangent between them. NaN if either has no length. */
double corner_of_splines(const spline_ends *before, const spline_ends *after);

/* Where each segment's row gets its cells from: a cell of the spline's row, which has those of the
 * map, or one of CURVE_ROW_COLUMNS. */
typedef struct {
    const GArray *map;
    size_t label_count; /* the places in the map from this one on are CURVE_ROW_COLUMNS */
    const listener *hears;
    batch_taker *take;
    void *context;
    bool has_noted;
    io_status status;
} flattening;

/* A batch_taker, for a flattening. Each curve is seen from above, and fitted to 1e-9 of its size.
 */
bool flatten_splines(const row_batch *batch, void *context);
