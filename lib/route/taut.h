/* The shortest paths from one stop to the next. */
#pragma once

#include "lib/route/chain.h"
#include "lib/route/graph.h"

/* Writes up to `wanted` different paths that are no longer than `longest`, shortest first, and
 * returns how many. Of two that tie, the one on the left comes first. Free their pivots. */
size_t ab_find_taut_paths(tangent_graph *graph, size_t leg, double longest, size_t wanted,
                          taut_path *paths);

/* Appends a path's lines and arcs. */
void ab_append_taut_path(const route_scene *scene, size_t leg, const taut_path *path,
                         segment_chain *chain);
