/* The part of a scene that a route can reach from its start, found on a raster. */
#pragma once

#include "figures/shapes.h"
#include "formats/route_plan.h"

/* The raster covers `box`, which holds the panel. A gap that is narrower than about a 400th of the
 * box is taken for closed. */
void draw_reach(const panel *p, const route_plan *plan, ab_box box);
