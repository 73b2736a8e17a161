#include "lib/route/problem.h"

#include "lib/core/vector.h"

#include <stdlib.h>

ab_status ab_route_new(ab_route **route) {
    if (!route)
        return AB_INVALID;
    *route = calloc(1, sizeof **route);
    return *route ? AB_OK : AB_NO_MEMORY;
}

void ab_route_free(ab_route *route) {
    if (!route)
        return;
    ab_list_free(&route->stops);
    ab_list_free(&route->obstacles);
    ab_list_free(&route->segments);
    ab_list_free(&route->start);
    ab_list_free(&route->curvatures);
    free(route);
}

ab_status ab_route_add_stop(ab_route *route, ab_point at, double angle) {
    if (!route || !is_finite_point(at) || isinf(angle) || route->stops.count == AB_MAX_STOPS)
        return AB_INVALID;
    const route_stop stop = {at, heading(angle)};
    const double curvature = NAN;
    return LIST_PUSH(&route->curvatures, curvature) && LIST_PUSH(&route->stops, stop)
               ? AB_OK
               : AB_NO_MEMORY;
}

ab_status ab_route_set_curvature(ab_route *route, double curvature) {
    if (!route || route->stops.count == 0 || !isfinite(curvature))
        return AB_INVALID;
    const size_t last = route->stops.count - 1;
    if (!is_finite_point(LIST_AT(route->stops, route_stop, last).direction))
        return AB_INVALID;
    LIST_AT(route->curvatures, double, last) = curvature;
    return AB_OK;
}

ab_status ab_route_add_obstacle(ab_route *route, ab_obstacle obstacle) {
    const bool is_valid = obstacle.kind == AB_CIRCLE
                              ? obstacle.radius > 0 && isfinite(obstacle.radius)
                              : obstacle.kind == AB_LINE && is_finite_point(obstacle.b) &&
                                    !same_point(obstacle.a, obstacle.b);
    if (!route || !is_valid || !is_finite_point(obstacle.a))
        return AB_INVALID;
    return LIST_PUSH(&route->obstacles, obstacle) ? AB_OK : AB_NO_MEMORY;
}

static bool are_valid(const ab_segment *segments, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!segments || !ab_segment_is_valid(segments[i]))
            return false;
    return true;
}

static ab_status append_segments(list *to, const ab_segment *segments, size_t count) {
    for (size_t i = 0; i < count; i++)
        LIST_PUSH(to, segments[i]);
    return to->has_failed ? AB_NO_MEMORY : AB_OK;
}

ab_status ab_route_avoid(ab_route *route, const ab_segment *segments, size_t count) {
    return route && are_valid(segments, count) ? append_segments(&route->segments, segments, count)
                                               : AB_INVALID;
}

ab_status ab_route_start_from(ab_route *route, const ab_segment *segments, size_t count) {
    if (!route || !are_valid(segments, count) || count > AB_MAX_START_SEGMENTS)
        return AB_INVALID;
    route->start.count = 0;
    return append_segments(&route->start, segments, count);
}

ab_status ab_route_set(ab_route *route, ab_route_setting setting, double value) {
    if (!route || (unsigned)setting >= ROUTE_SETTINGS || !(value >= 0 && isfinite(value)) ||
        (setting == AB_ROUTE_PIECES && (value != floor(value) || value > AB_MAX_ROUTE_PIECES)) ||
        (setting == AB_ROUTE_TOLERANCE && value != 0 && (value < 1e-8 || value > 0.1)))
        return AB_INVALID;
    route->settings[setting] = value;
    return AB_OK;
}

ab_status ab_route_set_canceller(ab_route *route, ab_route_canceller *canceller, void *context) {
    if (!route)
        return AB_INVALID;
    route->canceller = canceller;
    route->canceller_context = context;
    return AB_OK;
}
