/* The numbers that decide how hard the search looks. The suite `route-tuning` has a scene for each
 * that goes wrong without it. */
#pragma once

#include <stddef.h>

typedef struct {
    /* Seeds. */
    size_t taut_seeds;    /* the most that come from the tangent graph */
    size_t lattice_seeds; /* and from one search of the lattice */
    double seed_excess;   /* by which a seed may be dearer than the best route, as a share */

    /* The lattice. */
    size_t lattice_states;   /* about the most that one search keeps */
    int lattice_searches;    /* at most */
    double steps_per_radius; /* of the bends of the best route so far */
    double longest_step;     /* in open space, as a share of the radius that suits the cost */

    /* The local solver. */
    double piece_bending;    /* the most that a piece of a rough spline turns, in radians */
    double rough_accuracy;   /* its residual, as a share of the cost */
    double rough_error;      /* by which its cost may be too high, so that it is still refined */
    double greatest_penalty; /* as a multiple of an ordinary multiplier */
    int most_iterations;     /* of one descent */
} route_tuning;

extern const route_tuning ab_default_tuning;
