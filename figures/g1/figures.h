/* The figures of Gu, Yong, Paul and Cheng. */
#pragma once

#include "figures/parameters.h"

/* From (0, 0) to (1, 0), with the directions in degrees. */
ab_hermite hermite_at(double alpha, double beta);

extern const figure cusped_cubic, unfit_data, single_fit, pair_shapes, leg_effect,
    scheme_comparison;
