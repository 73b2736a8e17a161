#include "lib/contour/region.h"

#include "lib/contour/curve.h"
#include "lib/core/vector.h"

#include <stdlib.h>

/* As a share of a contour's length. Drawings with six decimals touch to about this. */
#define TOUCHING 1e-7

enum {
    LEAF_SEGMENTS = 4,
    PROBES = 16,
    DEEPEST_HALVING = 64
};

ab_box ab_control_box(const ab_segment *s) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < ab_segment_point_count(*s); i++)
        cover_point(&box, s->b[i]);
    return box;
}

bool ab_is_flat(const ab_segment *s, double tolerance) {
    for (size_t i = 1; i + 1 < ab_segment_point_count(*s); i++)
        if (distance_to_segment(s->b[i], s->b[0], end_of(*s)) > tolerance)
            return false;
    return true;
}

static void bridge_to(region *r, ab_point point) {
    const ab_point pen = r->segments.count > 0
                             ? end_of(LIST_AT(r->segments, ab_segment, r->segments.count - 1))
                             : point;
    const ab_segment bridge = ab_straight_segment(pen, point);
    r->widest_gap = larger(distance(pen, point), r->widest_gap);
    if (!same_point(pen, point))
        LIST_PUSH(&r->segments, bridge);
}

static void add_segment(region *r, ab_segment segment) {
    bridge_to(r, segment.b[0]);
    LIST_PUSH(&r->segments, segment);
}

static ab_status add_curve(region *r, ab_curve curve) {
    ab_shape fitted = {NULL, 0};
    const ab_status status =
        curve.spline ? ab_nurbs_to_shape(curve.spline, r->tolerance / 8, &fitted) : AB_OK;
    if (!curve.spline)
        add_segment(r, curve.segment);
    for (size_t k = 0; k < fitted.count; k++)
        for (size_t i = 0; i < ab_stroke_segment_count(fitted.strokes[k]); i++)
            add_segment(r, ab_stroke_segments(fitted.strokes[k])[i]);
    ab_shape_free(&fitted);
    return status;
}

static ab_box build_boxes(ab_box *boxes, size_t node, const ab_segment *segments, size_t count) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < (count <= LEAF_SEGMENTS ? count : 2); i++) {
        const ab_box part = count <= LEAF_SEGMENTS
                                ? ab_control_box(&segments[i])
                                : build_boxes(boxes, 2 * node + i, segments + i * (count / 2),
                                              i ? count - count / 2 : count / 2);
        cover_point(&box, part.low);
        cover_point(&box, part.high);
    }
    boxes[node] = box;
    return box;
}

ab_status ab_region_make(region *r, ab_contour contour) {
    const double rounding = 4 * MEETING_GAP * ab_curve_magnitude(contour.curves[0]);
    *r = (region){.area = ab_contour_area(contour),
                  .tolerance = larger(TOUCHING * ab_contour_length(contour) + rounding, 1e-300)};
    ab_status status = isfinite(r->area) && isfinite(r->tolerance) ? AB_OK : AB_NOT_CONVERGED;
    for (size_t i = 0; i < contour.count && status == AB_OK; i++)
        status = add_curve(r, contour.curves[i]);
    if (status != AB_OK || r->segments.count == 0)
        return status == AB_OK ? AB_NO_MEMORY : status;
    bridge_to(r, LIST_AT(r->segments, ab_segment, 0).b[0]);
    size_t leaves = 1;
    while (leaves * LEAF_SEGMENTS < r->segments.count)
        leaves *= 2;
    r->boxes = calloc(2 * leaves, sizeof *r->boxes);
    if (!r->boxes || r->segments.has_failed)
        return AB_NO_MEMORY;
    build_boxes(r->boxes, 1, r->segments.items, r->segments.count);
    return AB_OK;
}

void ab_region_free(region *r) {
    ab_list_free(&r->segments);
    free(r->boxes);
}

/* Counts the crossings of a ray to the right. A curve whose box misses the point counts as its
 * chord. */
typedef struct {
    ab_point point;
    double tolerance;
    bool is_inside, is_on_boundary;
} ray;

static bool misses(const ray *r, ab_box box) {
    return r->point.x < box.low.x - r->tolerance || r->point.x > box.high.x + r->tolerance ||
           r->point.y < box.low.y - r->tolerance || r->point.y > box.high.y + r->tolerance;
}

static void cross_chord(ray *r, ab_point from, ab_point to) {
    if ((from.y > r->point.y) != (to.y > r->point.y) &&
        (cross(unit(minus(to, from)), minus(r->point, from)) > 0) == (to.y > from.y))
        r->is_inside = !r->is_inside;
}

static void cross_segment(ray *r, const ab_segment *s, int depth) {
    const bool is_near = !misses(r, ab_control_box(s));
    if (is_near && depth < DEEPEST_HALVING && !ab_is_flat(s, r->tolerance / 2)) {
        ab_segment halves[2];
        ab_segment_split(*s, 0.5, &halves[0], &halves[1]);
        cross_segment(r, &halves[0], depth + 1);
        cross_segment(r, &halves[1], depth + 1);
        return;
    }
    r->is_on_boundary =
        r->is_on_boundary ||
        (is_near && distance_to_segment(r->point, s->b[0], end_of(*s)) <= r->tolerance);
    cross_chord(r, s->b[0], end_of(*s));
}

static void cross_node(ray *r, const ab_box *boxes, size_t node, const ab_segment *segments,
                       size_t count) {
    if (misses(r, boxes[node])) {
        cross_chord(r, segments->b[0], end_of(segments[count - 1]));
    } else if (count > LEAF_SEGMENTS) {
        cross_node(r, boxes, 2 * node, segments, count / 2);
        cross_node(r, boxes, 2 * node + 1, segments + count / 2, count - count / 2);
    } else {
        for (size_t i = 0; i < count; i++)
            cross_segment(r, &segments[i], 0);
    }
}

region_side ab_side_of_point(const region *r, ab_point point, double tolerance) {
    ray cast = {point, tolerance, false, false};
    cross_node(&cast, r->boxes, 1, r->segments.items, r->segments.count);
    return cast.is_on_boundary ? ON_BOUNDARY : cast.is_inside ? INSIDE : OUTSIDE;
}

region_side ab_side_of_region(const region *r, const region *other) {
    const size_t count = other->segments.count;
    const size_t probes = count > PROBES ? count : PROBES;
    region_side side = ON_BOUNDARY;
    for (size_t i = 0; i < probes && side == ON_BOUNDARY; i++) {
        const double t = fmod(0.3 + 0.618034 * (double)i, 1);
        side = ab_side_of_point(
            r, ab_segment_point(LIST_AT(other->segments, ab_segment, i % count), t),
            larger(r->tolerance, other->tolerance));
    }
    return side;
}
