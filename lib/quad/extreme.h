/* The energy of the rare finite quadratics that the kernels hand back: a vanishing leg, legs of
 * wildly different size, collinear points whose differences round, and coordinates at the edge of
 * the range. */
#pragma once

#include <arcbend/quad.h>

double ab_quad_extreme_energy(ab_quad curve);
