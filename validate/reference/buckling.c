#include "validate/reference/buckling.h"

#include <gsl/gsl_sf_ellint.h>

static double ratio_of_integrals(double modulus) {
    return gsl_sf_ellint_Ecomp(modulus, GSL_PREC_DOUBLE) /
           gsl_sf_ellint_Kcomp(modulus, GSL_PREC_DOUBLE);
}

/* The curvature is 2 k w cn(w s), for w = 4 K, and the gap is 2 E / K - 1. */
buckled_strip buckle_strip(double gap) {
    double k = 0.5;
    double step = 0.25;
    for (int i = 0; i < 54; i++, step /= 2)
        k += 2 * ratio_of_integrals(k) - 1 > gap ? step : -step;
    const double w = 4 * gsl_sf_ellint_Kcomp(k, GSL_PREC_DOUBLE);
    return (buckled_strip){2 * w * w * (ratio_of_integrals(k) - 1 + k * k), w * w, 2 * k * w};
}
