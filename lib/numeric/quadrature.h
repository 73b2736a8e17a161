/* Integrals along a smooth motion. */
#pragma once

#include "lib/numeric/hodograph.h"

/* The length over [t0, t1], and the whole energy. */
double ab_hodograph_length(const hodograph *velocity, double t0, double t1);
double ab_hodograph_energy(const hodograph *velocity);
