/* What the graded Gauss rules for a cubic share. Vector lanes are nodes. */
#pragma once

#include "cubic_legs.h"
#include "grading.h"
#include "tables.h"

FORMULA scalar lane_sum(real x) {
    scalar sum = 0;
    for (int lane = 0; lane < REAL_LANES; lane++)
        sum += r_lane(x, lane);
    return sum;
}

/* A third of the derivative, with t running from the first or from the last end. */
FORMULA complex_quadratic hodograph_of(const cubic_legs *legs, int from_last, scalar y_scale) {
    const int near = from_last ? 2 : 0;
    return quadratic_through((complex_scalar){legs->x[near], legs->y[near] * y_scale},
                             (complex_scalar){legs->x[1], legs->y[1] * y_scale},
                             (complex_scalar){legs->x[2 - near], legs->y[2 - near] * y_scale});
}
