/* The rare quadratics that the kernels hand back: a vanishing leg, legs of wildly different size,
 * collinear points whose differences round, and coordinates at the edge of the range. */
#pragma once

#include <arcbend/quad.h>

double ab_quad_extreme_length(ab_quad curve);
double ab_quad_extreme_energy(ab_quad curve);

/* Replaces each NaN in a kernel's results, and returns how many there were. */
size_t ab_quad_finish(const ab_quad *curves, size_t count, double *lengths, double *energies);
