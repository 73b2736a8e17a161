#pragma once

#include "lib/core/vector.h"

#include <arcbend/aspline.h>

/* Twice the signed area. */
static inline double triangle_delta(ab_triangle t) {
    return cross(minus(t.p1, t.p3), minus(t.p2, t.p3));
}

static inline bool is_triangle(ab_triangle t) {
    return isfinite(triangle_delta(t)) && triangle_delta(t) != 0;
}

static inline bool is_cost(ab_aspline_cost cost) {
    return cost.stretching >= 0 && cost.bending >= 0 && isfinite(cost.stretching + cost.bending) &&
           cost.stretching + cost.bending > 0;
}

static inline double cost_of_measures(ab_aspline_cost cost, double length, double energy) {
    return cost.stretching * length + cost.bending * energy;
}

/* To whichever outputs there are. A measure that overflowed fails them both. */
static inline ab_status deliver_measures(ab_status status, const double values[2], double *length,
                                         double *energy) {
    if (status == AB_OK && !(isfinite(values[AB_LENGTH]) && isfinite(values[AB_ENERGY])))
        status = AB_NOT_CONVERGED;
    if (length)
        *length = status == AB_OK ? values[AB_LENGTH] : NAN;
    if (energy)
        *energy = status == AB_OK ? values[AB_ENERGY] : NAN;
    return status;
}
