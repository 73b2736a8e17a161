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
