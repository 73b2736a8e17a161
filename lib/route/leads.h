/* A lead is a straight piece at an end that has an angle. The solver sees the problem between them.
 */
#pragma once

#include "lib/route/chain.h"
#include "lib/route/scene.h"

/* `end` is 0 for the start and 1 for the end. */
static inline route_stop stop_at_end(const ab_route *route, size_t end) {
    return LIST_AT(route->stops, route_stop, end ? route->stops.count - 1 : 0);
}

/* 0 if that end has none. */
static inline double lead_at(const ab_route *route, size_t end) {
    return is_finite_point(stop_at_end(route, end).direction) ? route->settings[AB_ROUTE_LEAD] : 0;
}

static inline double length_of_leads(const ab_route *route) {
    return lead_at(route, 0) + lead_at(route, 1);
}

/* Where the rest of the route meets that lead. */
ab_point ab_tip_of_lead(const ab_route *route, size_t end);

/* The caller frees its lists of stops and of curvatures. It shares the others. */
ab_route ab_route_between_leads(const ab_route *route, ab_objective minimize);

/* Appends the sources of the obstacles that the lead crosses, but for those that its stop sits on.
 * The scene is that of the problem between the leads. */
void ab_find_crossed_by_lead(const ab_route *route, const route_scene *scene, size_t end,
                             list *sources);

/* The chain is in the caller's frame. */
void ab_attach_leads(const ab_route *route, segment_chain *chain);
