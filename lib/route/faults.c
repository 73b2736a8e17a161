#include "lib/route/faults.h"

#include "lib/route/leads.h"

static const char *fault_of_shortest(const ab_route *route) {
    const double *settings = route->settings;
    bool has_angle = false;
    const size_t led = settings[AB_ROUTE_LEAD] > 0;
    for (size_t i = led; i + led < route->stops.count; i++)
        has_angle = has_angle || is_finite_point(LIST_AT(route->stops, route_stop, i).direction);
    if (settings[AB_ROUTE_TENSION] > 0 || settings[AB_ROUTE_LENGTH] > 0 ||
        settings[AB_ROUTE_PIECES] > 0)
        return "a tension, a length and a number of pieces go with least energy, and not with "
               "least length";
    if (has_angle && may_have_corners(route, AB_LENGTH))
        return "the shortest route can keep an angle only with a least radius or a sharpness; give "
               "one, or minimise the energy under a high tension";
    if (route->start.count > 0 && is_made_of_arcs(route, AB_LENGTH))
        return "an earlier route to start from goes with least energy, and not with least length";
    return NULL;
}

/* Rounding its tip would turn it by over 1e-7. */
static bool is_lead_lost(const ab_route *route, size_t end) {
    const double lead = lead_at(route, end);
    return lead > 0 && lead < 1e-9 * extent(stop_at_end(route, end).at);
}

static const char *fault_of_leads(const ab_route *route) {
    const route_stop *stops = route->stops.items;
    const size_t last = route->stops.count - 1;
    const double length = route->settings[AB_ROUTE_LENGTH];
    const ab_point tips[] = {ab_tip_of_lead(route, 0), ab_tip_of_lead(route, 1)};
    const double near = 1e-9 * length_of_leads(route);
    if (route->settings[AB_ROUTE_LEAD] == 0)
        return NULL;
    if (length_of_leads(route) == 0)
        return "a lead needs an angle at the start or at the end";
    if (is_lead_lost(route, 0) || is_lead_lost(route, 1))
        return "a lead is too short to keep its angle this far from the origin";
    if (length > 0 && length <= length_of_leads(route))
        return "the leads take up the whole length";
    if (distance(tips[0], last == 1 ? tips[1] : stops[1].at) <= near ||
        (last > 1 && distance(tips[1], stops[last - 1].at) <= near))
        return "a lead ends on the next stop, or on the other lead; give a shorter one";
    return NULL;
}

static const char *fault_of_curvatures(const ab_route *route) {
    const double *settings = route->settings;
    const double *curvatures = route->curvatures.items;
    const size_t last = route->stops.count - 1;
    double change = 0;
    double before = lead_at(route, 0) > 0 ? 0 : NAN;
    for (size_t i = 0; i <= last; i++) {
        const bool is_led = (i == 0 || i == last) && lead_at(route, i > 0) > 0;
        if (!isnan(curvatures[i]) && settings[AB_ROUTE_SHARPNESS] == 0)
            return "a stop's curvature needs a sharpness, or the route could leave it at once";
        if (fabs(curvatures[i]) * settings[AB_ROUTE_MIN_RADIUS] > 1 + 1e-9)
            return "a stop's curvature is tighter than the least radius";
        if (is_led && fabs(curvatures[i]) > 0)
            return "a lead is straight, so the curvature at its stop can only be 0";
        const double own = is_led ? 0 : isnan(curvatures[i]) ? before : curvatures[i];
        change += isnan(before) ? 0 : fabs(own - before);
        before = own;
    }
    const double room = settings[AB_ROUTE_LENGTH] - length_of_leads(route);
    return room > 0 && change > settings[AB_ROUTE_SHARPNESS] * room
               ? "at this sharpness, the length is too small to get from one stop's curvature to "
                 "the next"
               : NULL;
}

const char *ab_route_fault(const ab_route *route, ab_objective minimize) {
    if (!route || route->stops.count < 2)
        return "a route needs a start and an end";
    const route_stop *stops = route->stops.items;
    const double *settings = route->settings;
    for (size_t i = 1; i < route->stops.count; i++)
        if (same_point(stops[i - 1].at, stops[i].at))
            return "two stops in a row are the same point; a loop needs a via between them";
    if (fault_of_leads(route))
        return fault_of_leads(route);
    if (fault_of_curvatures(route))
        return fault_of_curvatures(route);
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
