/* A route among its obstacles, on paper or on a screen. */
#pragma once

#include "figures/shapes.h"
#include "formats/route_plan.h"

/* The result may be NULL, or a failure. */
ab_box route_bounds(const route_plan *plan, const ab_route_result *result);
void draw_route(const panel *p, const route_plan *plan, const ab_route_result *result);

/* Where the arrow of a stop's direction ends, or NaN if it has none. */
ab_point arrow_tip(const panel *p, given_stop stop);

typedef struct {
    const route_plan *plan;
    const ab_route_result *result;
} planned_route;

/* A sheet_painter for a planned_route, with a second panel of curvature against distance. */
void paint_route(sheet *page, const void *planned);
