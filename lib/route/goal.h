/* What a route must achieve, in the units of its scene. */
#pragma once

#include "lib/route/chain.h"
#include "lib/route/scene.h"
#include "lib/route/tuning.h"

/* Under more, the bends would be so small that rounding turned their tangents. Their energy is then
 * about 1e-5 of the cost. */
#define GREATEST_TENSION 1e9

typedef struct {
    const route_scene *scene;
    const route_tuning *tuning;
    const route_stop *stops; /* the scene's, or a run of them */
    size_t leg_count;
    const double *leg_lengths; /* the least that each can have */
    double shortest;           /* their sum */
    double tension, length, min_radius, tolerance;
    size_t pieces;
    bool may_step; /* in curvature */
} route_goal;

/* The radius that suits its bends. */
static inline double bend_radius(const route_goal *goal) {
    return larger(goal->min_radius,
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
} found_route;

#define NO_ROUTE ((found_route){.cost = INFINITY, .error = INFINITY})

/* The cost of a chain that meets every constraint, or else +inf. It is judged by the library's own
 * measures, and well inside the promises of route.h. */
double ab_exact_cost(const route_goal *goal, const segment_chain *chain);

/* Frees the dearer of the two, and leaves the other in `best`. */
void ab_keep_cheaper(found_route *best, found_route offered);
