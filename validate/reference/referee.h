/* The referee: length and energy of the exact doubles, from MPFR. Quadratics use equations (3) and
 * (4) as printed, with bits enough for all their cancellation. Conics and cubics are halved exactly
 * until the velocity is nearly constant, and each stretch gets a Gauss rule in long double. */
#pragma once

#include <arcbend/segment.h>

typedef struct {
    long double length, energy;
} true_measures;

static inline long double true_value(true_measures truth, ab_objective objective) {
    return objective == AB_ENERGY ? truth.energy : truth.length;
}

/* NaN for a curve that is not valid. */
true_measures referee(ab_segment curve);

/* For 0 <= t0 <= t1 <= 1. */
long double referee_length_between(ab_segment curve, double t0, double t1);

/* By weighted Gram-Schmidt on the same stretches. */
double referee_residual(ab_cubic curve);

/* Relative, but to no less than the smallest normal number. Zero if both overflow, and infinite for
 * a NaN, or for anything but zero where the truth is zero. */
double relative_error(double value, long double truth);

/* Why the referee cannot be trusted on this machine, or NULL. */
const char *referee_fault(void);
