/* A route's stops and obstacles in a frame of their own, with the clearance added to the obstacles.
 * The start is the origin, the next stop is along x, and the straight legs add up to 1. */
#pragma once

#include "lib/route/capsules.h"
#include "lib/route/problem.h"

/* The allowed side of a line. */
typedef struct {
    ab_point normal;
    double offset;
} fence;

static inline double gap_from_fence(const fence *f, ab_point point) {
    return dot(f->normal, point) - f->offset;
}

typedef struct {
    ab_point origin, axis;
    double unit;
    route_stop *stops;
    size_t leg_count;
    capsule_tree tree;
    list fences;
    double grain; /* a penetration that is only rounding */
    bool has_walls, has_curves;
} route_scene;

typedef enum {
    ENCLOSE_CURVES,
    INSCRIBE_CURVES /* so that what is impossible here is impossible in truth */
} curve_fit;

/* For a problem without a fault. AB_INVALID, with the cause, if it passes a limit. Free the scene
 * after a failure too. */
ab_status ab_scene_build(route_scene *scene, const ab_route *route, curve_fit fit,
                         const char **cause);
void ab_scene_free(route_scene *scene);

static inline ab_point into_scene(const route_scene *s, ab_point world) {
    const ab_point offset = minus(world, s->origin);
    return xy(dot(s->axis, offset) / s->unit, cross(s->axis, offset) / s->unit);
}

static inline ab_point out_of_scene(const route_scene *s, ab_point at) {
    return along(s->origin, turned(at, s->axis), s->unit);
}

/* Whether the edge keeps at least `gap` from every obstacle, but for rounding. `suspect` may be
 * NULL. Otherwise it holds NULL or a capsule to try first, and is left with the one that is in the
 * way. */
bool ab_edge_is_clear(const route_scene *scene, ab_point from, ab_point to, double gap,
                      const capsule **suspect);
