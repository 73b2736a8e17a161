/* The measuring kernel for one ab_quad. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/quad_measure.h"

#include <arcbend/quad.h>

static inline quad_points points_of(ab_quad c) {
    return (quad_points){c.b0.x, c.b0.y, c.b1.x, c.b1.y, c.b2.x, c.b2.y};
}
