/* A route as its caller gave it. */
#pragma once

#include "lib/core/list.h"

#include <arcbend/route.h>

#define DEFAULT_ROUTE_TOLERANCE 1e-4
#define ROUTE_SETTINGS (AB_ROUTE_LOADS + 1)

typedef struct {
    ab_point at, direction; /* a unit vector, or NaN if it is free */
} route_stop;

struct ab_route {
    list stops, obstacles, segments;
    list curvatures; /* of each stop; NaN if it is free */
    list start;      /* the segments of an earlier route */
    double settings[ROUTE_SETTINGS];
    ab_route_canceller *canceller;
    void *canceller_context;
};

static inline bool is_made_of_arcs(const ab_route *route, ab_objective minimize) {
    return minimize == AB_LENGTH && route->settings[AB_ROUTE_SHARPNESS] == 0;
}

static inline bool may_have_corners(const ab_route *route, ab_objective minimize) {
    return is_made_of_arcs(route, minimize) && route->settings[AB_ROUTE_MIN_RADIUS] == 0;
}

static inline double tolerance_of(const ab_route *route) {
    const double given = route->settings[AB_ROUTE_TOLERANCE];
    return given > 0 ? given : DEFAULT_ROUTE_TOLERANCE;
}
