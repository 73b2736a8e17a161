/* How far a route breaks its constraints, by sampling and the referee. */
#pragma once

#include "formats/route_plan.h"

/* Each is 0 if the constraint holds, and is relative to the route's length or its own bound. */
typedef struct {
    double stops; /* in place, and in direction at the ends */
    double clearance, length, radius;
    double joints; /* gaps, and corners in radians */
} route_breaches;

/* The plan may avoid only straight segments. */
route_breaches referee_route(const route_plan *plan, const ab_stroke *stroke);
