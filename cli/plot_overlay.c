#include "cli/plot_overlay.h"

#include "cli/shared_flags.h"

static bool has_obstacle(const arguments *given) {
    return has_flag(given, "--circle") || has_flag(given, "--line");
}

bool has_overlay_flags(const arguments *given) {
    return has_flag(given, "--levels") || has_flag(given, "--from") || has_flag(given, "--to") ||
           has_obstacle(given);
}

static bool add_level(overlay *o, ab_objective objective, double level) {
    ab_polyline line;
    const ab_status status =
        ab_level_trace(NULL, objective, o->from, o->to, level, INFINITY, &line);
    const bool is_empty = line.count == 0;
    ab_polyline_free(&line);
    if (status != AB_OK) {
        say("--levels: %s", status == AB_INVALID ? "the two ends are equal"
                                                 : "a level is out of range for this chord");
        return false;
    }
    if (is_empty)
        say("warning: the level %g is empty, because the chord itself has more", level);
    o->levels[o->level_count].objective = objective;
    o->levels[o->level_count++].value = level;
    return true;
}

static bool add_levels(overlay *o, const char *text) {
    const ab_objective objective = g_str_has_prefix(text, "energy=") ? AB_ENERGY : AB_LENGTH;
    const size_t room = MIN(MAX_LEVELS, COUNT(o->levels) - o->level_count);
    double levels[MAX_LEVELS];
    size_t count = 0;
    if (objective == AB_ENERGY || g_str_has_prefix(text, "length="))
        count = parse_number_list(strchr(text, '=') + 1, levels, room);
    if (count == 0)
        say("--levels needs length= or energy= and up to %zu numbers, such as length=2.5,3; not "
            "'%s'",
            room, text);
    for (size_t i = 0; i < count; i++)
        if (!add_level(o, objective, levels[i]))
            return false;
    return count > 0;
}

static bool add_obstacle(const arguments *given, overlay *o) {
    ab_tangency problem = {AB_LENGTH, o->from, o->to, o->obstacle};
    ab_locus locus;
    if (!geometry_from_flags(given, &problem))
        return false;
    o->has_obstacle = true;
    o->obstacle = problem.obstacle;
    const ab_status status = ab_locus_describe(o->from, o->to, o->obstacle, &locus);
    if (status != AB_OK)
        say("warning: there is no locus, because %s",
            status == AB_INFEASIBLE ? "the ends are on opposite sides of the line"
                                    : "the obstacle is out of range");
    return true;
}

bool overlay_from_flags(const arguments *given, overlay *o) {
    double from[2];
    double to[2];
    if (!has_flag(given, "--from") || !has_flag(given, "--to") ||
        !(has_flag(given, "--levels") || has_obstacle(given))) {
        say("level sets and a locus need --from and --to, with --levels, --circle or --line");
        return false;
    }
    if (!flag_numbers(given, "--from", from, 2) || !flag_numbers(given, "--to", to, 2))
        return false;
    *o = (overlay){.from = {from[0], from[1]}, .to = {to[0], to[1]}};
    for (size_t i = 0; flag_value_at(given, "--levels", i); i++)
        if (!add_levels(o, flag_value_at(given, "--levels", i)))
            return false;
    return !has_obstacle(given) || add_obstacle(given, o);
}
