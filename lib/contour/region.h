/* What a closed contour encloses, as seen from above: a ring of segments with a tree of boxes. */
#pragma once

#include "lib/core/list.h"

#include <arcbend/contour.h>

typedef struct {
    double area;      /* signed */
    double tolerance; /* within which a point is on its boundary */
    double widest_gap;
    list segments; /* each starts exactly where the one before it ends */
    ab_box *boxes; /* boxes[1] holds them all, and the halves of k are 2 k and 2 k + 1 */
    bool is_hole, is_copy;
} region;

/* Free the region whatever this returns. */
ab_status ab_region_make(region *r, ab_contour contour);
void ab_region_free(region *r);

typedef enum {
    OUTSIDE,
    INSIDE,
    ON_BOUNDARY
} region_side;

region_side ab_side_of_point(const region *r, ab_point point, double tolerance);

/* That of a point of `other` that is clear of the boundary, if it finds one. */
region_side ab_side_of_region(const region *r, const region *other);

ab_box ab_control_box(const ab_segment *s);

/* Whether it stays within the tolerance of its chord. */
bool ab_is_flat(const ab_segment *s, double tolerance);

/* Sets the crossing and `is_checked`. Copies are passed over. False without memory. */
bool ab_find_crossing(const region *regions, size_t count, ab_enclosed *result);
