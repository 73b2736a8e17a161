/* How far a route breaks its constraints, by sampling and the referee. */
#pragma once

#include "formats/route_plan.h"

/* Each is 0 if the constraint holds, and is relative to the route's length or its own bound. */
typedef struct {
    double stops; /* in place, in direction at the ends, and in their leads */
    double clearance, length, radius;
    double joints; /* gaps, and corners in radians */
    double
        cost; /* not a breach: the energy and the plan's tension times the length, or the length */
} route_breaches;

static inline double sum_of_breaches(route_breaches b) {
    return b.stops + b.clearance + b.length + b.radius + b.joints;
}

/* The plan may avoid only straight segments. */
route_breaches referee_route(const route_plan *plan, const ab_stroke *stroke);

/* The greatest difference quotient of the curvature along lines and cubics, across their joints
 * too, so a step shows as a huge one. +inf without a stroke. */
double referee_sharpness(const ab_stroke *stroke);
