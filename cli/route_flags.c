#include "cli/route_flags.h"

#include "cli/route_drawings.h"
#include "lib/core/vector.h"

#include <float.h>

static bool add_stops(const arguments *given, const char *name, route_plan *plan) {
    for (size_t i = 0; flag_value_at(given, name, i); i++) {
        double n[4] = {NAN, NAN, NAN, NAN};
        if (parse_number_list(flag_value_at(given, name, i), n, 4) < 2) {
            say("%s needs X,Y or X,Y,ANGLE or X,Y,ANGLE,CURVATURE in finite numbers, not '%s'",
                name, flag_value_at(given, name, i));
            return false;
        }
        const given_stop stop = {{n[0], n[1]}, n[2], !isnan(n[3]), n[3]};
        g_array_append_val(plan->stops, stop);
    }
    if (plan->stops->len > AB_MAX_STOPS)
        say("there are more vias than the limit of %d", AB_MAX_STOPS - 2);
    return plan->stops->len <= AB_MAX_STOPS;
}

static bool add_obstacles(const arguments *given, ab_obstacle_kind kind, route_plan *plan) {
    const char *name = kind == AB_CIRCLE ? "--circle" : "--line";
    for (size_t i = 0; flag_value_at(given, name, i); i++) {
        double n[4] = {0};
        const size_t count = parse_number_list(flag_value_at(given, name, i), n, 4);
        const ab_obstacle o = kind == AB_CIRCLE ? ab_circle(xy(n[0], n[1]), n[2])
                                                : ab_line(xy(n[0], n[1]), xy(n[2], n[3]));
        if (kind == AB_CIRCLE ? count != 3 || o.radius <= 0 : count != 4 || same_point(o.a, o.b)) {
            say("%s needs %s, not '%s'", name,
                kind == AB_CIRCLE ? "X,Y,R with a positive radius"
                                  : "X,Y,X,Y for two different points",
                flag_value_at(given, name, i));
            return false;
        }
        g_array_append_val(plan->obstacles, o);
    }
    return true;
}

static bool positive_flag(const arguments *given, const char *name, double *number) {
    if (!flag_numbers(given, name, number, 1))
        return false;
    if (has_flag(given, name) && *number <= 0)
        say("%s must be positive, not %s", name, flag_value(given, name));
    return !has_flag(given, name) || *number > 0;
}

static bool set_settings(const arguments *given, route_plan *plan) {
    double *s = plan->settings;
    size_t pieces = 0;
    int objective = AB_ENERGY;
    const bool is_valid = flag_choice(given, "--minimize", "length|energy", &objective) &&
                          flag_within(given, "--clearance", 0, DBL_MAX, &s[AB_ROUTE_CLEARANCE]) &&
                          positive_flag(given, "--tension", &s[AB_ROUTE_TENSION]) &&
                          positive_flag(given, "--length", &s[AB_ROUTE_LENGTH]) &&
                          flag_within(given, "--min-radius", 0, DBL_MAX, &s[AB_ROUTE_MIN_RADIUS]) &&
                          flag_within(given, "--lead", 0, DBL_MAX, &s[AB_ROUTE_LEAD]) &&
                          positive_flag(given, "--sharpness", &s[AB_ROUTE_SHARPNESS]) &&
                          positive_flag(given, "--time-limit", &s[AB_ROUTE_TIME_LIMIT]) &&
                          flag_whole(given, "--pieces", 1, AB_MAX_ROUTE_PIECES, &pieces) &&
                          flag_within(given, "--tolerance", 1e-8, 0.1, &s[AB_ROUTE_TOLERANCE]);
    s[AB_ROUTE_PIECES] = (double)pieces;
    plan->minimize = (ab_objective)objective;
    return is_valid;
}

static const flag reading_flags[] = {READING_FLAGS};

static void append_flag(GString *text, const char *name, const char *value) {
    char *quoted = value ? g_shell_quote(value) : NULL;
    g_string_append_printf(text, " %s%s%s", name, value ? " " : "", value ? quoted : "");
    g_free(quoted);
}

char *drawing_flags(const arguments *given) {
    GString *text = g_string_new("");
    for (size_t i = 0; flag_value_at(given, "--avoid", i); i++)
        append_flag(text, "--avoid", flag_value_at(given, "--avoid", i));
    for (size_t i = 0; i < COUNT(reading_flags); i++)
        if (has_flag(given, reading_flags[i].name))
            append_flag(text, reading_flags[i].name,
                        reading_flags[i].value ? flag_value(given, reading_flags[i].name) : NULL);
    return g_string_free(text, FALSE);
}

exit_status plan_from_flags(const arguments *given, route_plan *plan) {
    if (!has_flag(given, "--from") || !has_flag(given, "--to"))
        return fail(EXIT_BAD_INPUT, "route needs --from X,Y and --to X,Y");
    static const char *const for_drawings[] = {"--unit",       "--input-unit", "--layer",
                                               "--skip-layer", "--unique",     "--connect"};
    for (size_t i = 0; i < COUNT(for_drawings); i++)
        if (has_flag(given, for_drawings[i]) && !has_flag(given, "--avoid"))
            return fail(EXIT_BAD_INPUT, "%s goes with --avoid", for_drawings[i]);
    const bool is_valid = add_stops(given, "--from", plan) && add_stops(given, "--via", plan) &&
                          add_stops(given, "--to", plan) && add_obstacles(given, AB_CIRCLE, plan) &&
                          add_obstacles(given, AB_LINE, plan) && set_settings(given, plan);
    return is_valid ? read_route_drawings(given, plan) : EXIT_BAD_INPUT;
}
