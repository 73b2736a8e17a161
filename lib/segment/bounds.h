/* Boxes round points and segments. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

typedef struct {
    ab_point low, high;
} ab_box;

#define NO_BOUNDS ((ab_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline void cover_point(ab_box *box, ab_point point) {
    if (!is_finite_point(point))
        return;
    box->low = xy(smaller(box->low.x, point.x), smaller(box->low.y, point.y));
    box->high = xy(larger(box->high.x, point.x), larger(box->high.y, point.y));
}

/* By its ends, and the places where it runs along an axis. */
void ab_cover_exactly(ab_box *box, ab_segment curve);
