/* An elastica by integration, and how far it is from a target.
 *
 * The curve q has unit length, q(1/2) = 0, q'(1/2) = 1 and the curvature c0 + c2 x - c1 y. That is
 * smooth in (c0, c1, c2) through k = 0, 1 and infinity, where (k, start, span) is not. Near k = 1 a
 * change in c grows exponentially along the curve, so starting in the middle halves the exponent.
 */
#pragma once

#include "lib/elastica/target.h"

/* The unknowns are c0, c1, c2, and then the logarithm and the angle of the similarity's factor. The
 * L2 fit eliminates those two, and both fits eliminate the shift. */
enum {
    L2_UNKNOWNS = 3,
    H1_UNKNOWNS = 5
};

/* The curve itself is shot beside three neighbours, each with one c moved, for the derivatives. */
enum {
    SHOTS = 1 + L2_UNKNOWNS
};

typedef struct {
    double x[SHOTS], y[SHOTS], angle[SHOTS];
} shot_node;

typedef struct {
    const fit_target *target;
    int steps; /* of Runge-Kutta over the whole length, at least */
    shot_node nodes[MAX_NODES];
    similarity place; /* of the last curve that was shot */
} shooting;

/* With r the weighted misses and J their derivatives: r.r, J'r, and the lower triangle of J'J. */
typedef struct {
    double cost;
    double gradient[H1_UNKNOWNS];
    double normal[H1_UNKNOWNS][H1_UNKNOWNS];
} misfit;

/* The cost is the squared L2 or H1 distance. It is not finite for a wild curve. */
misfit ab_shoot(shooting *range, const double *x, size_t unknowns);
