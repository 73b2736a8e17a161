/* The referee: the length and energy of the exact doubles. They are the middles of Arb's
 * enclosures, and so are proved to be within 2^-62 of the truth. Where that fails they are NaN. */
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

/* By weighted Gram-Schmidt on the stretches of a survey, in long double. This one is not proved. */
double referee_residual(ab_cubic curve);

/* Relative, but to no less than the smallest normal number. Zero if both overflow, and infinite for
 * a NaN, or for anything but zero where the truth is zero. */
double relative_error(double value, long double truth);

/* Why the referee cannot be trusted on this machine, or NULL. */
const char *referee_fault(void);
