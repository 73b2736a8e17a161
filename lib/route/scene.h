/* A route's stops and obstacles in a frame of their own, with the clearance added to the obstacles.
 * The start is the origin, the next stop is along x, and the straight legs add up to 1. */
#pragma once

#include "lib/route/capsules.h"
#include "lib/route/clock.h"
#include "lib/route/problem.h"

/* The allowed side of a line. */
typedef struct {
    ab_point normal;
    double offset;
    size_t source; /* as in a capsule */
} fence;

static inline double gap_from_fence(const fence *f, ab_point point) {
    return dot(f->normal, point) - f->offset;
}

typedef struct {
    ab_point origin, axis;
    double unit;
    route_stop *stops;
    double *curvatures; /* of each stop; NaN if it is free */
    size_t leg_count;
    capsule_tree tree;
    list fences;
    double grain;    /* a penetration that is only rounding */
    bool has_curves; /* that chords stand for */
    route_clock *clock;
} route_scene;

typedef enum {
    ENCLOSE_CURVES,
    INSCRIBE_CURVES /* so that what is impossible here is impossible in truth */
} curve_fit;

/* For a problem without a fault. AB_INVALID, with the cause, if it passes a limit. Free the scene
 * after a failure too. */
ab_status ab_scene_build(route_scene *scene, const ab_route *route, curve_fit fit,
                         route_clock *clock, const char **cause);
void ab_scene_free(route_scene *scene);

static inline bool has_obstacles(const route_scene *s) {
    return s->tree.count + s->fences.count > 0;
}

static inline ab_point into_scene(const route_scene *s, ab_point world) {
    const ab_point offset = minus(world, s->origin);
    return xy(dot(s->axis, offset) / s->unit, cross(s->axis, offset) / s->unit);
}

static inline ab_point out_of_scene(const route_scene *s, ab_point at) {
    return along(s->origin, turned(at, s->axis), s->unit);
}

static inline bool is_within_fences(const route_scene *scene, ab_point from, ab_point to,
                                    double gap) {
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        if (smaller(gap_from_fence(f, from), gap_from_fence(f, to)) < gap)
            return false;
    }
    return true;
}

/* A seed may cut into an obstacle by the slack, while its side stays plain. */
static inline bool may_pass(const capsule *c, ab_point from, ab_point to, double slack) {
    return ab_gap_of_edge(c, from, to) >= -smaller(slack, c->radius / 2);
}

bool ab_edge_is_passable(const route_scene *scene, ab_point from, ab_point to, double slack);

/* Whether the edge keeps at least `gap` from every obstacle, but for rounding. `suspect` may be
 * NULL. Otherwise it holds NULL or a capsule to try first, and is left with the one that is in the
 * way. */
bool ab_edge_is_clear(const route_scene *scene, ab_point from, ab_point to, double gap,
                      const capsule **suspect);
