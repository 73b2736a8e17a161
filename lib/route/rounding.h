/* From paths of lines and arcs to a seed. */
#pragma once

#include "lib/route/pivots.h"
#include "lib/route/seeds.h"

/* There is a path for each leg. Corners at the vias, and arcs that are far tighter than the route
 * would bend, are rounded on their outside. */
spline ab_round_paths(const route_goal *goal, const taut_path *const *paths);

/* Gives each leg of a cable this many half waves, the first to one side, as high as its slack and
 * the obstacles let them be. False, and no change, if there is no room. */
bool ab_bow_seed(const route_goal *goal, int mode, double side, spline *seed);
