/* A via with a direction cuts a route into parts that do not affect each other, unless they share a
 * given length or number of pieces. */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/graph.h"

typedef bool route_finder(const route_goal *goal, tangent_graph *graph, found_route *found);

/* Finds each part on its own, and joins them. False if memory ran out. */
bool ab_search_in_parts(const route_goal *goal, tangent_graph *graph, route_finder *find,
                        found_route *found);
