/* Smooth minimisation on GSL, without derivatives. */
#pragma once

#include <arcbend/base.h>

/* NaN counts as +inf. */
typedef double line_objective(double x, const void *context);
typedef double field_objective(const double *x, const void *context);

/* The least of `samples` even steps from low to high, with each dip refined by Brent's method.
 * AB_DEGENERATE if it is at either end, and AB_INFEASIBLE if no sample is finite. */
ab_status ab_minimize_on(line_objective *f, const void *context, double low, double high,
                         int samples, double *at);

/* A local minimum downhill from x, by BFGS. The variables should be of order 1. */
ab_status ab_minimize_from(field_objective *f, const void *context, double *x, size_t count);
