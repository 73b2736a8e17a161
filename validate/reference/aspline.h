/* A-spline pieces by the paper's own integrands, which the library does not use. */
#pragma once

#include <arcbend/aspline.h>

/* A quadratic piece by equation (4.8), or by Simpson's rule on that. */
double aspline_quadrature(ab_triangle triangle, double b, ab_aspline_model model,
                          ab_objective objective);

/* A cubic piece with b120, b021 < 0, from its implicit equation and the implicit curvature. */
double implicit_quadrature(ab_aspline_cubic piece, ab_objective objective);
