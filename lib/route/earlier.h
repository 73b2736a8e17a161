/* A seed with the shape of an earlier route. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/spline.h"

typedef struct {
    const ab_segment *segments;
    size_t count; /* 0 if there is no earlier route */
    const route_stop
        *stops;      /* as many as the goal has, in the caller's frame; it passes near them */
    double leads[2]; /* lengths at its start and its end that are no part of the seed */
} earlier_route;

/* The seed passes the goal's stops. It has no nodes if the route is too short to have a shape. */
spline ab_seed_from_route(const route_goal *goal, const earlier_route *earlier);
