/* The part of a scene that a route can reach from its start, found on a raster. */
#pragma once

#include "figures/shapes.h"
#include "formats/route_plan.h"

typedef void obstacle_painter(const panel *p, const route_plan *plan);

/* `paint` draws all that is closed to the route. `box` holds that and the panel. A gap that is
 * narrower than about a 500th of the box is taken for closed. */
void draw_reach(const panel *p, const route_plan *plan, ab_point start, ab_box box,
                obstacle_painter *paint);
