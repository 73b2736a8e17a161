#include "lib/route/faults.h"

#include "lib/core/vector.h"
#include "lib/route/problem.h"

static const char *fault_of_shortest(const ab_route *route) {
    const double *settings = route->settings;
    bool has_angle = false;
    for (size_t i = 0; i < route->stops.count; i++)
        has_angle = has_angle || is_finite_point(LIST_AT(route->stops, route_stop, i).direction);
    if (has_angle && settings[AB_ROUTE_MIN_RADIUS] == 0)
        return "the shortest route can keep an angle only with a least radius; give one, or "
               "minimise the energy under a high tension";
    if (settings[AB_ROUTE_TENSION] > 0 || settings[AB_ROUTE_LENGTH] > 0 ||
        settings[AB_ROUTE_PIECES] > 0)
        return "a tension, a length and a number of pieces go with least energy, and not with "
               "least length";
    if (route->start.count > 0)
        return "an earlier route to start from goes with least energy, and not with least length";
    return NULL;
}

const char *ab_route_fault(const ab_route *route, ab_objective minimize) {
    if (!route || route->stops.count < 2)
        return "a route needs a start and an end";
    const route_stop *stops = route->stops.items;
    const double *settings = route->settings;
    for (size_t i = 1; i < route->stops.count; i++)
        if (same_point(stops[i - 1].at, stops[i].at))
            return "two stops in a row are the same point; a loop needs a via between them";
    if (minimize != AB_ENERGY)
        return minimize == AB_LENGTH ? fault_of_shortest(route)
                                     : "the objective is neither length nor energy";
    if (settings[AB_ROUTE_TENSION] > 0 && settings[AB_ROUTE_LENGTH] > 0)
        return "a route takes a tension or a length, and not both";
    if (settings[AB_ROUTE_PIECES] > 0 &&
        settings[AB_ROUTE_PIECES] < (double)(route->stops.count - 1))
        return "there must be at least one piece from each stop to the next";
    return NULL;
}
