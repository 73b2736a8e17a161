/* Length and energy of a curve whose velocity is H(t) / W(t)^2, for quadratics H and W. That covers
 * conics and cubics. H must not vanish on [0, 1], though it may come as near as it likes. */
#pragma once

#include "lib/numeric/exact.h"

/* In powers of t. */
typedef struct {
    exact c[3];
} exact_quadratic;

typedef struct {
    exact_quadratic x, y, w;
} hodograph;

/* From the Bernstein coefficients of H, and the middle one of W between two ones. */
void ab_hodograph_set(hodograph *velocity, const exact_point legs[3], double weight);

/* Over [t0, t1]. */
double ab_hodograph_length(const hodograph *velocity, double t0, double t1);
double ab_hodograph_energy(const hodograph *velocity);
