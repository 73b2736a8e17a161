#include "figures/drawing/route_plan.h"

#include "formats/quoting.h"
#include "lib/core/vector.h"

route_plan route_plan_new(void) {
    return (route_plan){.minimize = AB_ENERGY,
                        .stops = g_array_new(FALSE, FALSE, sizeof(given_stop)),
                        .obstacles = g_array_new(FALSE, FALSE, sizeof(ab_obstacle)),
                        .avoided = g_array_new(FALSE, FALSE, sizeof(ab_segment))};
}

void route_plan_free(route_plan *plan) {
    g_array_free(plan->stops, TRUE);
    g_array_free(plan->obstacles, TRUE);
    g_array_free(plan->avoided, TRUE);
}

void route_plan_add_stop(route_plan *plan, ab_point at, double degrees) {
    const given_stop stop = {at, degrees};
    g_array_append_val(plan->stops, stop);
}

void route_plan_make_shortest(route_plan *plan) {
    plan->minimize = AB_LENGTH;
    for (guint i = 0; i < plan->stops->len; i++)
        g_array_index(plan->stops, given_stop, i).degrees = NAN;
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
    }
    for (guint i = 0; i < plan->obstacles->len && status == AB_OK; i++)
        status = ab_route_add_obstacle(route, g_array_index(plan->obstacles, ab_obstacle, i));
    for (ab_route_setting k = 0; k <= AB_ROUTE_TOLERANCE && status == AB_OK; k++)
        status = ab_route_set(route, k, plan->settings[k]);
    if (status == AB_OK)
        status = ab_route_avoid(route, (const void *)plan->avoided->data, plan->avoided->len);
    if (status == AB_OK)
        status = ab_route_solve(route, plan->minimize, nearby, result);
    ab_route_free(route);
    return status;
}

static void append_flag(GString *text, const char *flag, const double *numbers, size_t count) {
    g_string_append_printf(text, " %s ", flag);
    append_csv_numbers(text, numbers, count);
}

char *route_plan_arguments(const route_plan *plan) {
    static const char *const settings[] = {"--clearance",  "--tension", "--length",
                                           "--min-radius", "--pieces",  "--tolerance"};
    GString *text = g_string_new(plan->minimize == AB_LENGTH ? "route --minimize length" : "route");
    for (guint i = 0; i < plan->stops->len; i++) {
        const given_stop stop = g_array_index(plan->stops, given_stop, i);
        append_flag(text,
                    i == 0                     ? "--from"
                    : i + 1 < plan->stops->len ? "--via"
                                               : "--to",
                    (double[]){stop.at.x, stop.at.y, stop.degrees}, isnan(stop.degrees) ? 2 : 3);
    }
    for (guint i = 0; i < plan->obstacles->len; i++) {
        const ab_obstacle o = g_array_index(plan->obstacles, ab_obstacle, i);
        if (o.kind == AB_CIRCLE)
            append_flag(text, "--circle", (double[]){o.a.x, o.a.y, o.radius}, 3);
        else
            append_flag(text, "--line", (double[]){o.a.x, o.a.y, o.b.x, o.b.y}, 4);
    }
    for (size_t k = 0; k < COUNT(settings); k++)
        if (plan->settings[k] > 0)
            append_flag(text, settings[k], &plan->settings[k], 1);
    return g_string_free(text, FALSE);
}
