/* Integrals along a smooth motion. */
#pragma once

#include "lib/numeric/hodograph.h"

/* The length over [t0, t1], and the whole energy. */
double ab_hodograph_length(const hodograph *velocity, double t0, double t1);
double ab_hodograph_energy(const hodograph *velocity);

/* For a positive, finite distance. 1 if that is beyond the end. */
double ab_hodograph_parameter_at(const hodograph *velocity, double distance);
