#include "validate/route_arguments.h"

#include "formats/quoting.h"
#include "lib/core/vector.h"

static void append_flag(GString *text, const char *flag, const double *numbers, size_t count) {
    g_string_append_printf(text, " %s ", flag);
    append_csv_numbers(text, numbers, count);
}

char *route_plan_arguments(const route_plan *plan) {
    static const char *const settings[] = {"--clearance",  "--tension", "--length",
                                           "--min-radius", "--pieces",  "--tolerance",
                                           "--time-limit", "--lead",    "--sharpness"};
    GString *text = g_string_new(plan->minimize == AB_LENGTH ? "route --minimize length" : "route");
    for (guint i = 0; i < plan->stops->len; i++) {
        const given_stop stop = g_array_index(plan->stops, given_stop, i);
        append_flag(text,
                    i == 0                     ? "--from"
                    : i + 1 < plan->stops->len ? "--via"
                                               : "--to",
                    (double[]){stop.at.x, stop.at.y, stop.degrees, stop.curvature},
                    isnan(stop.degrees)  ? 2
                    : stop.has_curvature ? 4
                                         : 3);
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

void record_route(finding *f, double error, const route_plan *plan) {
    if (!record_error(f, error))
        return;
    char *arguments = route_plan_arguments(plan);
    g_strlcpy(f->input, arguments, sizeof f->input);
    g_free(arguments);
}
