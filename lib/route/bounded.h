/* The shortest route with a least radius, in lines and arcs. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/graph.h"

/* The cost that it gives is the length. False if memory ran out. */
bool ab_search_bounded_route(const route_goal *goal, tangent_graph *graph, found_route *found);
