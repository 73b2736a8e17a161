/* The shortest paths from one stop to the next. */
#pragma once

#include "lib/route/graph.h"

/* A path leaves or reaches a stop that has a direction along one of two circles, if it is given
 * their radii: to the left, and to the right. */
typedef struct {
    route_stop stop;
    double radii[2];
} taut_end;

/* Appends up to `wanted` different paths that are no longer than `longest`, shortest first. Of two
 * that tie, the one on the left comes first. */
void ab_find_taut_paths(tangent_graph *graph, const taut_end ends[2], double longest, size_t wanted,
                        list *paths);
