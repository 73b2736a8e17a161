/* What a route must achieve, in the units of its scene. */
#pragma once

#include "lib/route/chain.h"
#include "lib/route/scene.h"
#include "lib/route/tuning.h"

/* Under more, the bends would be so small that rounding turned their tangents. Their energy is then
 * about 1e-5 of the cost. */
#define GREATEST_TENSION 1e9

typedef struct route_miss route_miss;

typedef struct {
    const route_scene *scene;
    const route_tuning *tuning;
    const route_stop *stops; /* the scene's, or a run of them */
    size_t leg_count;
    const double *leg_lengths; /* the least that each can have */
    double shortest;           /* their sum */
    double tension, length, min_radius, tolerance;
    size_t pieces;
    bool may_step;    /* in curvature */
    double sharpness; /* under one, the stops are all the scene's */
    bool wants_loads;
    route_miss *miss;
} route_goal;

/* A clothoid turns by half a radian in the length 1 / sqrt(sharpness). */
static inline double tightest_radius(const route_goal *goal) {
    return larger(goal->min_radius, goal->sharpness > 0 ? 1 / sqrt(goal->sharpness) : 0);
}

/* NaN if it is free. */
static inline double curvature_at_stop(const route_goal *goal, size_t stop) {
    return goal->sharpness > 0 ? goal->scene->curvatures[stop] : NAN;
}

/* The radius that suits its bends. */
static inline double bend_radius(const route_goal *goal) {
    return larger(tightest_radius(goal),
                  goal->length > 0 ? goal->length / 8 : 1 / sqrt(2 * goal->tension));
}

/* What a seed may cost, to be worth relaxing beside a route of this cost. Only the part above that
 * of the shortest length is in doubt. */
static inline double seed_bound(const route_goal *goal, double cost) {
    return cost + goal->tuning->seed_excess * (cost - goal->tension * goal->shortest);
}

typedef struct {
    segment_chain chain;
    double cost;  /* +inf while there is no route */
    double error; /* of the cost, as estimated, beside a local minimum */
    bool follows_start;
    bool has_loads;
    ab_route_load loads[2];
} found_route;

#define NO_LOAD ((ab_route_load){{NAN, NAN}, NAN})
#define NO_ROUTE ((found_route){.cost = INFINITY, .error = INFINITY})

static inline ab_route_load scaled_load(ab_route_load load, double factor) {
    return (ab_route_load){times(load.force, factor), load.moment * factor};
}

/* The cost of a chain that meets every constraint, or else +inf. It is judged by the library's own
 * measures, and well inside the promises of route.h. */
double ab_exact_cost(const route_goal *goal, const segment_chain *chain);

/* The greatest difference between a stop's given curvature and the chain's. */
double ab_curvature_miss(const route_goal *goal, const segment_chain *chain);

/* Frees the dearer of the two, and leaves the other in `best`. */
void ab_keep_cheaper(found_route *best, found_route offered);
