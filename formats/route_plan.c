#include "formats/route_plan.h"

#include "lib/core/vector.h"

route_plan route_plan_new(void) {
    return (route_plan){.minimize = AB_ENERGY,
                        .stops = g_array_new(FALSE, FALSE, sizeof(given_stop)),
                        .obstacles = g_array_new(FALSE, FALSE, sizeof(ab_obstacle)),
                        .avoided = g_array_new(FALSE, FALSE, sizeof(ab_segment)),
                        .origins = g_array_new(FALSE, FALSE, sizeof(avoided_origin)),
                        .start = g_array_new(FALSE, FALSE, sizeof(ab_segment))};
}

route_plan route_plan_copy(const route_plan *plan) {
    route_plan copy = *plan;
    copy.stops = g_array_copy(plan->stops);
    copy.obstacles = g_array_copy(plan->obstacles);
    copy.avoided = g_array_copy(plan->avoided);
    copy.origins = g_array_copy(plan->origins);
    copy.start = g_array_copy(plan->start);
    return copy;
}

void route_plan_free(route_plan *plan) {
    g_array_free(plan->stops, TRUE);
    g_array_free(plan->obstacles, TRUE);
    g_array_free(plan->avoided, TRUE);
    g_array_free(plan->origins, TRUE);
    g_array_free(plan->start, TRUE);
}

void route_plan_add_stop(route_plan *plan, ab_point at, double degrees) {
    const given_stop stop = {at, degrees, false, 0};
    g_array_append_val(plan->stops, stop);
}

ab_point route_plan_departure(const route_plan *plan) {
    const given_stop start = g_array_index(plan->stops, given_stop, 0);
    return isnan(start.degrees)
               ? start.at
               : along(start.at, heading_degrees(start.degrees), plan->settings[AB_ROUTE_LEAD]);
}

void route_plan_make_shortest(route_plan *plan) {
    plan->minimize = AB_LENGTH;
    for (guint i = 0; i < plan->stops->len; i++) {
        given_stop *stop = &g_array_index(plan->stops, given_stop, i);
        const bool is_led =
            plan->settings[AB_ROUTE_LEAD] > 0 && (i == 0 || i + 1 == plan->stops->len);
        *stop = (given_stop){stop->at, is_led ? stop->degrees : NAN, false, 0};
    }
    plan->settings[AB_ROUTE_SHARPNESS] = 0;
    g_array_set_size(plan->start, 0);
    for (ab_route_setting k = AB_ROUTE_TENSION; k <= AB_ROUTE_PIECES; k++)
        plan->settings[k] = 0;
}

ab_status route_plan_solve(const route_plan *plan, const ab_route_result *nearby,
                           ab_route_result **result) {
    ab_route *route = NULL;
    ab_status status = ab_route_new(&route);
    *result = NULL;
    for (guint i = 0; i < plan->stops->len && status == AB_OK; i++) {
        const given_stop stop = g_array_index(plan->stops, given_stop, i);
        status = ab_route_add_stop(route, stop.at, remainder(stop.degrees, 360) * DEGREE);
        if (status == AB_OK && stop.has_curvature)
            status = ab_route_set_curvature(route, stop.curvature);
    }
    for (guint i = 0; i < plan->obstacles->len && status == AB_OK; i++)
        status = ab_route_add_obstacle(route, g_array_index(plan->obstacles, ab_obstacle, i));
    for (ab_route_setting k = 0; k < COUNT(plan->settings) && status == AB_OK; k++)
        status = ab_route_set(route, k, plan->settings[k]);
    if (status == AB_OK)
        status = ab_route_avoid(route, (const void *)plan->avoided->data, plan->avoided->len);
    if (status == AB_OK)
        status = ab_route_start_from(route, (const void *)plan->start->data, plan->start->len);
    if (status == AB_OK)
        status = ab_route_solve(route, plan->minimize, nearby, result);
    ab_route_free(route);
    return status;
}
