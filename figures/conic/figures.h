/* The figures of Kim and Ahn. */
#pragma once

#include "figures/conic/ellipse.h"
#include "figures/parameters.h"

/* clang-format off */
#define SEMI_AXES_PARAMETER(preset) NUMBERS("semi_axes", preset, "of the ellipse, along x and y", 2, 1e-3, 1e3)
/* clang-format on */

extern const figure conic_weights, mu_hat_graph, conic_estimates, gamma_curve, mu_star_graph,
    estimate_errors;
