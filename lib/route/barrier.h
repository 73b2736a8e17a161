/* The obstacles that make a route impossible. Each function returns a list of their sources. */
#pragma once

#include "lib/route/scene.h"

list ab_sources_over(const route_scene *scene, ab_point point);

/* A ring of overlapping obstacles with one point inside it and the other outside. It may close
 * through infinity, along lines. The list is empty if time or memory ran out. */
list ab_find_barrier(const route_scene *scene, ab_point from, ab_point to);
