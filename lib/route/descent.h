/* Newton's method on one spline, in stages. A stage's level is the barriers' share of the cost. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/merit.h"

#define FIRST_LEVEL 1e-2

typedef struct {
    const route_goal *goal;
    spline curve;
    merit_terms terms;
    merit_value value;
    double level;
    double squeeze; /* multiplies the barriers' knees */
    double damping;
    size_t *effort; /* what is left, in pieces times evaluations */
} descent;

descent ab_descent_new(const route_goal *goal, size_t *effort);

/* Fits the trace, as ab_spline_fit does, and keeps what has been learnt of the forces.
 * AB_NOT_CONVERGED if the fit crosses a stroke. The curve is replaced only on success. */
ab_status ab_descent_adopt(descent *d, list *trace, size_t pieces);

/* AB_NOT_CONVERGED if it broke down, or is still moving. */
ab_status ab_descend(descent *d, double level);

/* The cost that it is heading for, if its length is not yet right. */
double ab_descent_cost(const descent *d);
