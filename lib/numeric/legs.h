/* The legs of a control polygon, at a size where their products neither overflow nor underflow. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/error_free.h"
#include "lib/core/vector.h"

/* Leaves the count - 1 legs divided by the power of two that is returned, which brings the longest
 * near 1. */
static inline double scale_legs(const ab_point *points, size_t count, ab_point *legs) {
    double size = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        legs[i] = minus(points[i + 1], points[i]);
        size = larger(extent(legs[i]), size);
    }
    const double unit = power_below(smaller(size, 0x1p1022));
    const double inverse = power_inverse(unit);
    for (size_t i = 0; i + 1 < count; i++)
        legs[i] = isfinite(size) ? times(legs[i], inverse)
                                 : minus(times(points[i + 1], inverse), times(points[i], inverse));
    return unit;
}
