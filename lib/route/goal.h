/* What a least bent route must achieve, in the units of its scene. */
#pragma once

#include "lib/route/chain.h"
#include "lib/route/scene.h"

typedef struct {
    const route_scene *scene;
    double shortest; /* the least length of any route */
    double tension, length, min_radius, tolerance;
    size_t pieces;
} route_goal;

typedef struct {
    double cost, length, min_radius;
    bool is_feasible; /* on the exact curve */
    bool meets_stops;
    bool is_clear; /* of the obstacles, at least */
} route_verdict;

/* By the library's own measures. It keeps well inside the promises of route.h. */
route_verdict ab_judge_cubics(const route_goal *goal, const segment_chain *cubics);
