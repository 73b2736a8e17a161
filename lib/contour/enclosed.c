/* The area that contours enclose. Each is a hole if the smallest one round it is not. */
#include "lib/contour/curve.h"
#include "lib/contour/kd_tree.h"
#include "lib/contour/region.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"

#include <stdlib.h>

/* The regions are sorted with the largest first, so the bound is minus an index. */
typedef struct {
    kd_search search;
    const region *regions, *own;
    ab_box box;           /* its own */
    const region *parent; /* NULL until one is found */
    bool is_copy;
} parent_search;

static double bound_of_container(const kd_search *search, const double low[KD_AXES],
                                 const double high[KD_AXES]) {
    const parent_search *s = (const parent_search *)search;
    const ab_box box = s->box;
    const bool may_contain = low[0] <= box.low.x && low[1] <= box.low.y && high[2] >= box.high.x &&
                             high[3] >= box.high.y;
    return may_contain && low[4] < (double)(s->own - s->regions) ? -high[4] : INFINITY;
}

static void try_parent(kd_search *search, const kd_point *point, double bound) {
    parent_search *s = (parent_search *)search;
    const region *other = &s->regions[point->index];
    const region_side side = ab_side_of_region(other, s->own);
    if (side == OUTSIDE)
        return;
    s->parent = other;
    s->is_copy = side == ON_BOUNDARY;
    search->limit = bound;
}

/* Control points may stick out of a container, so this is the box of the curves themselves. */
static ab_box tight_box(const region *r) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < r->segments.count; i++)
        cover_exactly(&box, LIST_AT(r->segments, ab_segment, i));
    return box;
}

static int by_area(const void *first, const void *second) {
    const double a = fabs(((const region *)first)->area);
    const double b = fabs(((const region *)second)->area);
    return (a < b) - (a > b);
}

static bool find_holes(region *regions, size_t count) {
    qsort(regions, count, sizeof *regions, by_area);
    kd_point *points = calloc(count + 1, sizeof *points);
    for (size_t i = 0; points && i < count; i++) {
        const ab_point margin = times(xy(1, 1), regions[i].tolerance);
        points[i] = kd_point_of_box((ab_box){minus(regions[i].boxes[1].low, margin),
                                             plus(regions[i].boxes[1].high, margin)},
                                    i);
    }
    kd_tree tree;
    const bool has_memory = ab_kd_build(&tree, points, count);
    for (region *r = regions; r < regions + count && has_memory; r++) {
        parent_search s = {
            {bound_of_container, try_parent, 1}, regions, r, tight_box(r), NULL, false};
        ab_kd_search(&tree, &s.search);
        r->is_copy = s.is_copy;
        r->is_hole = s.parent && s.parent->is_hole == s.is_copy;
    }
    ab_kd_free(&tree);
    return has_memory;
}

static double net_area(const region *regions, size_t count) {
    running_sum area = {0, 0};
    for (const region *r = regions; r < regions + count; r++)
        area = sum_plus(area, r->is_copy ? 0 : copysign(r->area, r->is_hole ? -1 : 1));
    return sum_value(area);
}

ab_status ab_contours_enclose(const ab_contour *contours, size_t count, ab_enclosed *result) {
    const ab_enclosed none = {NAN, NO_POINT, false};
    if (result)
        *result = none;
    if (!result || !ab_contours_are_valid(contours, count))
        return AB_INVALID;
    region *regions = calloc(count + 1, sizeof *regions);
    ab_status status = regions ? AB_OK : AB_NO_MEMORY;
    size_t closed = 0;
    for (size_t i = 0; i < count && status == AB_OK; i++)
        if (ab_contour_is_closed(contours[i]))
            status = ab_region_make(&regions[closed++], contours[i]);
    if (status == AB_OK &&
        !(find_holes(regions, closed) && ab_find_crossing(regions, closed, result)))
        status = AB_NO_MEMORY;
    if (status == AB_OK)
        result->area = net_area(regions, closed);
    if (status == AB_OK && !isfinite(result->area))
        status = AB_NOT_CONVERGED;
    if (status != AB_OK)
        *result = none;
    for (size_t i = 0; i < closed; i++)
        ab_region_free(&regions[i]);
    free(regions);
    return status;
}
