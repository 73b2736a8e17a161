/* A spline's errors against the referee. */
#pragma once

#include "validate/cases/nurbs.h"

#define SPLINE_LENGTH_BOUND 1e-14
#define SPLINE_ENERGY_BOUND 1e-11
#define SPLINE_PLACE_BOUND 1e-12
#define SPLINE_FRAME_BOUND 1e-9
#define SPLINE_GRADIENT_BOUND 1e-8

/* Of the sample at a share of the length. The first is that of its distance and point, over the
 * length. The second is that of its tangent, and of its curvature over the largest there is. */
void spline_place_errors(const ab_nurbs *curve, double share, double errors[2]);

/* Of the length's and the energy's, along a random direction, over the size of the gradient. */
void spline_gradient_errors(const spline_draft *draft, random_stream *r, double errors[2]);
