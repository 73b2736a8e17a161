/* Elastica by Runge-Kutta on their differential equation, with no elliptic function. */
#pragma once

#include <arcbend/elastica.h>

#define ELASTICA_STEPS 256

typedef struct {
    ab_point points[ELASTICA_STEPS + 1];
    double angles[ELASTICA_STEPS + 1];
    double length;
} traced_elastica;

traced_elastica trace_elastica(ab_elastica curve);

/* At a share of the length. */
ab_point traced_point(const traced_elastica *traced, double share);

/* For k < 1, the arc length of one period of xi_k; for k > 1, of two loops. */
double elastica_period(double k);

/* Of a cubic's length, up to t. */
double length_share(ab_cubic curve, double t);

/* The L2 and H1 distances of ab_elastica_fit, by Simpson's rule. */
ab_point fit_distances(ab_cubic curve, ab_elastica elastica);

/* Whether no small change of one parameter brings the elastica nearer. */
bool is_nearest_elastica(ab_cubic curve, ab_elastica elastica, bool in_h1);
