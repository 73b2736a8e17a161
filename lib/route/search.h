/* The search for the least bent route: many seeds are relaxed roughly, and the best are refined. */
#pragma once

#include "lib/route/graph.h"
#include "lib/route/seeds.h"

/* Each replaces `found` if it finds a cheaper route, and returns false if memory ran out. */
bool ab_search_route(const route_goal *goal, tangent_graph *graph, found_route *found);

/* From one seed alone, which it takes over. */
bool ab_follow_seed(const route_goal *goal, spline seed, found_route *found);
