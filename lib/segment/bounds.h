/* Boxes round points and segments. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

typedef struct {
    ab_point low, high;
} bounds;

#define NO_BOUNDS ((bounds){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline void cover_point(bounds *box, ab_point point) {
    if (!is_finite_point(point))
        return;
    box->low = xy(smaller(box->low.x, point.x), smaller(box->low.y, point.y));
    box->high = xy(larger(box->high.x, point.x), larger(box->high.y, point.y));
}

/* By its ends, and the places where it runs along an axis. */
void ab_cover_exactly(bounds *box, ab_segment curve);
