#include "lib/route/gaps.h"

#include "lib/core/vector.h"
#include "lib/numeric/roots.h"

/* The curve is b0 + (x, y) / w, and its velocity is parallel to (dx, dy). */
typedef struct {
    ab_segment curve;
    polynomial x, y, w, dx, dy;
    double bulge; /* no point of it is farther from its chord */
    closest_approach least;
} approach_search;

static polynomial numerator_of_slope(polynomial p, polynomial w) {
    return ab_polynomial_blend(1, ab_polynomial_product(ab_polynomial_derivative(p), w), -1,
                               ab_polynomial_product(p, ab_polynomial_derivative(w)));
}

static approach_search search_for(const route_scene *scene, ab_segment curve, double limit) {
    const ab_point first = minus(curve.b[1], curve.b[0]);
    const ab_point second = minus(curve.b[2], curve.b[0]);
    const double w = conic_of(curve).w;
    ab_point c[3] = {first, {0, 0}, {0, 0}};
    if (curve.kind == AB_CUBIC) {
        c[0] = times(first, 3);
        c[1] = times(along(second, first, -2), 3);
        c[2] = along(minus(curve.b[3], curve.b[0]), minus(first, second), 3);
    } else if (curve.kind != AB_STRAIGHT) {
        c[0] = times(first, 2 * w);
        c[1] = minus(second, c[0]);
    }
    approach_search s = {.curve = curve,
                         .x = {{0, c[0].x, c[1].x, c[2].x}},
                         .y = {{0, c[0].y, c[1].y, c[2].y}},
                         .w = {{1, 2 * (w - 1), -2 * (w - 1)}},
                         .least = {limit, NO_POINT, NAN}};
    for (size_t i = 1; i < ab_segment_point_count(curve); i++)
        s.bulge = larger(distance_to_segment(curve.b[i], curve.b[0], end_of(curve)) + scene->grain,
                         s.bulge);
    s.dx = numerator_of_slope(s.x, s.w);
    s.dy = numerator_of_slope(s.y, s.w);
    return s;
}

/* The ends, and the points at which `p` changes sign. Returns how many there are. */
static size_t points_at_roots(const approach_search *s, polynomial p,
                              closest_approach points[MAX_DEGREE + 2]) {
    double places[MAX_DEGREE];
    const size_t count = ab_sign_changes(p, 0, 1, places);
    for (size_t i = 0; i < count; i++)
        points[i] = (closest_approach){0, ab_segment_point(s->curve, places[i]), places[i]};
    points[count] = (closest_approach){0, s->curve.b[0], 0};
    points[count + 1] = (closest_approach){0, end_of(s->curve), 1};
    return count + 2;
}

static void offer(approach_search *s, double gap, closest_approach point) {
    if (!(gap >= s->least.gap))
        s->least = (closest_approach){gap, point.at, point.t};
}

static void try_roots(approach_search *s, const capsule *c, polynomial p) {
    closest_approach points[MAX_DEGREE + 2];
    const size_t count = points_at_roots(s, p, points);
    for (size_t i = 0; i < count; i++)
        offer(s, gap_from(c, points[i].at), points[i]);
}

/* The numerators of the curve's offset from a point. */
typedef struct {
    polynomial x, y;
} offset_curve;

static offset_curve offset_from(const approach_search *s, ab_point point) {
    const ab_point local = minus(point, s->curve.b[0]);
    return (offset_curve){ab_polynomial_blend(1, s->x, -local.x, s->w),
                          ab_polynomial_blend(1, s->y, -local.y, s->w)};
}

static polynomial dot_product(offset_curve o, polynomial x, polynomial y) {
    return ab_polynomial_blend(1, ab_polynomial_product(o.x, x), 1, ab_polynomial_product(o.y, y));
}

/* The nearest place faces an end of the core, runs parallel to the core, or crosses it. */
static bool try_capsule(const capsule *c, void *context) {
    approach_search *s = context;
    if (ab_gap_of_edge(c, s->curve.b[0], end_of(s->curve)) - s->bulge > s->least.gap)
        return true;
    for (int end = 0; end <= is_wall(c); end++)
        try_roots(s, c, dot_product(offset_from(s, end ? c->b : c->a), s->dx, s->dy));
    if (is_arc(c)) {
        const offset_curve o = offset_from(s, c->arc.centre);
        try_roots(s, c, dot_product(o, s->dx, s->dy));
        try_roots(s, c,
                  ab_polynomial_blend(1, dot_product(o, o.x, o.y), -c->arc.radius * c->arc.radius,
                                      ab_polynomial_product(s->w, s->w)));
    } else if (is_wall(c)) {
        const offset_curve o = offset_from(s, c->b);
        const ab_point core = minus(c->b, c->a);
        try_roots(s, c, ab_polynomial_blend(core.y, s->dx, -core.x, s->dy));
        try_roots(s, c, ab_polynomial_blend(core.y, o.x, -core.x, o.y));
    }
    return true;
}

closest_approach ab_closest_approach(const route_scene *scene, ab_segment curve, double limit) {
    approach_search s = search_for(scene, curve, limit);
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        closest_approach points[MAX_DEGREE + 2];
        const size_t count =
            points_at_roots(&s, ab_polynomial_blend(f->normal.x, s.dx, f->normal.y, s.dy), points);
        for (size_t k = 0; k < count; k++)
            offer(&s, gap_from_fence(f, points[k].at), points[k]);
    }
    ab_tree_search(&scene->tree, curve.b[0], end_of(curve), s.bulge + larger(limit, 0), try_capsule,
                   &s);
    return s.least;
}

bool ab_is_clear(const route_scene *scene, ab_segment curve) {
    return ab_closest_approach(scene, curve, 0).gap >= -20 * scene->grain;
}

static bool spares_core(const capsule *c, void *context) {
    approach_search *s = context;
    const double deep = -0.9 * c->radius;
    s->least.gap = deep;
    try_capsule(c, s);
    return s->least.gap == deep;
}

bool ab_cuts_deep(const route_scene *scene, ab_segment curve) {
    approach_search s = search_for(scene, curve, 0);
    return !ab_tree_search(&scene->tree, curve.b[0], end_of(curve), s.bulge, spares_core, &s);
}
