/* The walking kernel for one cubic or conic. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/motion_walk.h"

#include <arcbend/conic.h>
#include <arcbend/cubic.h>

FORMULA lane_point lane_of(ab_point a) {
    return (lane_point){a.x, a.y};
}

FORMULA motion_terms terms_of_cubic(ab_cubic c, bool of_energy) {
    return cubic_terms(
        (const lane_point[]){lane_of(c.b0), lane_of(c.b1), lane_of(c.b2), lane_of(c.b3)},
        of_energy);
}

FORMULA motion_terms terms_of_conic(ab_conic c, bool of_energy) {
    return conic_terms((const lane_point[]){lane_of(c.b0), lane_of(c.b1), lane_of(c.b2)}, c.w,
                       of_energy);
}
