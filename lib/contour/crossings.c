/* Whether regions cross themselves or each other. Touching is no crossing. */
#include "lib/contour/kd_tree.h"
#include "lib/contour/region.h"
#include "lib/core/vector.h"

#include <stdlib.h>

/* Pairs of pieces that may be compared: in all, and for each segment besides. Only hundreds of
 * rings round one centre, or the like, need more. */
#define LEAST_STEPS 4e6
#define STEPS_PER_SEGMENT 60

typedef struct {
    const region *owner;
    const ab_segment *segment;
} edge;

typedef struct {
    kd_search search;
    const edge *edges;
    size_t index; /* of the edge whose neighbours are sought */
    ab_box box;
    double tolerance, steps_left;
    bool is_same_region, touches;
    ab_point crossing;
} crossing_search;

static bool is_over(const crossing_search *s) {
    return s->steps_left < 0 || is_finite_point(s->crossing);
}

/* Along the axis, between the hulls of the two. It is negative if they overlap. */
static double clearance_along(ab_point axis, const ab_segment *a, const ab_segment *b) {
    double low[] = {INFINITY, INFINITY};
    double high[] = {-INFINITY, -INFINITY};
    for (int k = 0; k < 2; k++) {
        const ab_segment *s = k ? b : a;
        for (size_t i = 0; i < ab_segment_point_count(*s); i++) {
            const double place = dot(axis, minus(s->b[i], a->b[0]));
            low[k] = smaller(place, low[k]);
            high[k] = larger(place, high[k]);
        }
    }
    return larger(low[0] - high[1], low[1] - high[0]);
}

static double clearance_of(const ab_segment *a, const ab_segment *b) {
    double most = -INFINITY;
    for (int k = 0; k < 2; k++) {
        const ab_point chord = k ? minus(end_of(*b), b->b[0]) : minus(end_of(*a), a->b[0]);
        const ab_point way = extent(chord) > 0 ? unit(chord) : xy(1, 0);
        most =
            larger(larger(clearance_along(way, a, b), clearance_along(left_of(way), a, b)), most);
    }
    return most;
}

static double size_of(const ab_segment *s) {
    const ab_box box = ab_control_box(s);
    return extent(minus(box.high, box.low));
}

/* Splitting off the middle keeps the cuts away from the crossings of a symmetric drawing. */
static void compare(crossing_search *s, const ab_segment *a, const ab_segment *b) {
    s->steps_left--;
    const double clearance = is_over(s) ? INFINITY : clearance_of(a, b);
    if (!(clearance <= (s->is_same_region ? -s->tolerance : s->tolerance)))
        return;
    const bool is_a_flat = ab_is_flat(a, s->tolerance / 4);
    const bool is_b_flat = ab_is_flat(b, s->tolerance / 4);
    if (is_a_flat && is_b_flat) {
        const ab_point way = unit(minus(end_of(*b), b->b[0]));
        const double share =
            cross(way, minus(b->b[0], a->b[0])) / cross(way, minus(end_of(*a), a->b[0]));
        s->touches = true;
        if (clearance < -s->tolerance)
            s->crossing = between(a->b[0], end_of(*a), isfinite(share) ? clamp(share, 0, 1) : 0.5);
        return;
    }
    const bool splits_a = is_b_flat || (!is_a_flat && size_of(a) > size_of(b));
    ab_segment parts[2];
    ab_segment_split(splits_a ? *a : *b, 0.47, &parts[0], &parts[1]);
    for (int k = 0; k < 2; k++)
        compare(s, splits_a ? &parts[k] : a, splits_a ? b : &parts[k]);
}

/* Regions can also overlap by way of corners and shared edges. One is then on both sides of the
 * other. */
static void check_sides(crossing_search *s, edge touching, const region *other) {
    static const double places[] = {0.001, 0.3, 0.7, 0.999};
    const region_side usual = ab_side_of_region(other, touching.owner);
    for (size_t i = 0; i < COUNT(places) && !is_over(s); i++) {
        const ab_point point = ab_segment_point(*touching.segment, places[i]);
        const region_side side = ab_side_of_point(other, point, 2 * s->tolerance);
        s->steps_left -= 4;
        if (side != ON_BOUNDARY && side != usual)
            s->crossing = point;
    }
}

/* Ends that overshoot a gap cross each other, which is no fault of the contour. */
static double tolerance_within(const region *r) {
    return r->tolerance + 2 * r->widest_gap;
}

static void compare_edges(kd_search *search, const kd_point *point, double bound) {
    (void)bound;
    crossing_search *s = (crossing_search *)search;
    const edge a = s->edges[s->index];
    const edge b = s->edges[point->index];
    s->is_same_region = a.owner == b.owner;
    s->tolerance = larger(tolerance_within(a.owner), tolerance_within(b.owner));
    s->touches = false;
    compare(s, a.segment, b.segment);
    if (s->touches && !s->is_same_region) {
        check_sides(s, a, b.owner);
        check_sides(s, b, a.owner);
    }
    search->limit = is_over(s) ? 0 : 1;
}

/* 0 if it may hold a later edge whose box meets this one's. */
static double bound_of_overlap(const kd_search *search, const double low[KD_AXES],
                               const double high[KD_AXES]) {
    const crossing_search *s = (const crossing_search *)search;
    return low[0] <= s->box.high.x && low[1] <= s->box.high.y && high[2] >= s->box.low.x &&
                   high[3] >= s->box.low.y && high[4] > (double)s->index
               ? 0
               : INFINITY;
}

/* A figure of eight may cross itself at a joint. One of its loops then has its inside on the wrong
 * hand. */
static void check_turning(crossing_search *s, edge e) {
    const double tolerance = tolerance_within(e.owner);
    if (size_of(e.segment) < 100 * tolerance)
        return;
    const ab_point point = ab_segment_point(*e.segment, 0.47);
    const ab_point inward = times(left_of(ab_segment_tangent(*e.segment, 0.47)),
                                  copysign(4 * tolerance, e.owner->area));
    if (is_finite_point(inward) &&
        ab_side_of_point(e.owner, minus(point, inward), tolerance) == INSIDE &&
        ab_side_of_point(e.owner, plus(point, inward), tolerance) == OUTSIDE)
        s->crossing = point;
}

static void search_edges(const kd_tree *tree, const edge *edges, size_t count,
                         ab_enclosed *result) {
    crossing_search s = {{bound_of_overlap, compare_edges, 1},
                         edges,
                         .steps_left = LEAST_STEPS + STEPS_PER_SEGMENT * (double)count,
                         .crossing = NO_POINT};
    for (s.index = 0; s.index < count && !is_over(&s); s.index++) {
        const ab_box own = ab_control_box(edges[s.index].segment);
        const ab_point margin = times(xy(1, 1), edges[s.index].owner->tolerance);
        s.box = (ab_box){minus(own.low, margin), plus(own.high, margin)};
        ab_kd_search(tree, &s.search);
    }
    for (size_t i = 0; i < count && !is_finite_point(s.crossing); i++)
        check_turning(&s, edges[i]);
    result->crossing = s.crossing;
    result->is_checked = s.steps_left >= 0 || is_finite_point(s.crossing);
}

bool ab_find_crossing(const region *regions, size_t count, ab_enclosed *result) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += regions[i].is_copy ? 0 : regions[i].segments.count;
    edge *edges = calloc(total + 1, sizeof *edges);
    kd_point *points = calloc(total + 1, sizeof *points);
    size_t next = 0;
    for (const region *r = regions; r < regions + count && edges && points; r++) {
        for (size_t i = 0; i < r->segments.count && !r->is_copy; i++, next++) {
            edges[next] = (edge){r, &LIST_AT(r->segments, ab_segment, i)};
            points[next] = kd_point_of_box(ab_control_box(edges[next].segment), next);
        }
    }
    kd_tree tree;
    const bool has_memory = ab_kd_build(&tree, points, next) && edges;
    if (has_memory)
        search_edges(&tree, edges, next, result);
    ab_kd_free(&tree);
    free(edges);
    return has_memory;
}
