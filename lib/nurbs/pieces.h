/* A span, cut into pieces that doubles can measure. */
#pragma once

#include "lib/backend/cpu_kernels.h"
#include "lib/core/list.h"
#include "lib/nurbs/piece.h"

#include <arcbend/base.h>

/* The pieces are in order, and leave out only what is too short to count. A single point has none.
 * For an energy, a straight span has none either, and one that is infinite may stop short. */
typedef struct {
    const piece *items;
    size_t count;
    bool diverges;   /* only for an energy: it is infinite */
    double sharp_at; /* and a t at which the curvature is unbounded, or NaN */
    bool has_stop;   /* and whether the speed vanishes on a curved span all the same */
    piece whole;
    list parts;
} span_pieces;

/* Free them whatever this returns. */
ab_status ab_cut_span(const span *s, purpose need, const cpu_kernels *kernels, span_pieces *pieces);
void ab_free_pieces(span_pieces *pieces);

/* The unit tangent as a span that is more than a point starts, for a side of 0, or ends. */
ab_status ab_span_direction(const span *s, int side, vector4 *direction);
