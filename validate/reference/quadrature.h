/* GSL quadrature of the defining integrals. */
#pragma once

#include <arcbend/segment.h>

#include <gsl/gsl_integration.h>

#define QUADRATURE_TOLERANCE 1e-13
#define QUADRATURE_INTERVALS 1000

/* QAG, made sound: split at the minima of the speed, which MPFR locates, and with the parameter
 * e sinh(v) from each, where e is the width of its peak. NaN if GSL reports a failure. The integral
 * must be finite. */
double split_quadrature(ab_segment curve, ab_objective objective);

typedef enum {
    PLAIN_QAG,
    PLAIN_QAGS
} plain_method;

/* One call on a quadratic or cubic, with the integrand in doubles, as most programs write it. */
double plain_quadrature(ab_segment curve, ab_objective objective, plain_method method,
                        double tolerance, gsl_integration_workspace *workspace,
                        bool *claims_success);

/* Any smooth function, to QUADRATURE_TOLERANCE. NaN on a failure. */
double smooth_integral(double (*f)(double x, void *context), void *context, double from, double to);
