#include "validate/search/search.h"

#include "formats/quoting.h"
#include "validate/search/climb.h"

/* Two for each subject. */
static GArray *climbers_for(const char *prefix, uint64_t seed) {
    static const search_subject *const lists[] = {
        segment_subjects, solver_subjects, spline_subjects, nurbs_subjects, route_subjects, NULL};
    GArray *climbers = g_array_new(FALSE, FALSE, sizeof(climber));
    for (size_t i = 0; lists[i]; i++) {
        for (const search_subject *s = lists[i]; s->name; s++) {
            for (climb_goal goal = ON_ERROR; goal <= ON_TIME && g_str_has_prefix(s->name, prefix);
                 goal++) {
                const climber c = {s, goal, random_for(seed, s->name, goal), {.height = -1}, 0};
                g_array_append_val(climbers, c);
            }
        }
    }
    return climbers;
}

static void add_finding(report *findings, const climber *c) {
    const search_subject *s = c->subject;
    finding *f = report_add(findings, c->goal == ON_ERROR ? "error" : "seconds",
                            c->goal == ON_ERROR ? s->bound : s->most_seconds, "%s", s->name);
    if (c->steps == 0) {
        g_strlcpy(f->note,
                  c->goal == ON_TIME
                      ? "Times are left out of a search that must repeat, or that is too short."
                      : "A function is skipped if the time ran out before it, or its reference "
                        "cannot judge the input.",
                  sizeof f->note);
        return;
    }
    record_error(f, c->best.height);
    f->samples = c->steps;
    g_snprintf(f->input, sizeof f->input, "validate --replay %s", s->name);
    for (size_t i = 0; i < s->input_count; i++) {
        g_strlcat(f->input, i == 0 ? "=" : ",", sizeof f->input);
        g_strlcat(f->input, format_number(c->best.at.n[i]).text, sizeof f->input);
    }
}

/* Each climber has a stream of its own, so the threads change nothing. */
report run_search(search_options options) {
    GArray *climbers = climbers_for(options.prefix, options.seed);
    const gint64 deadline =
        options.seconds > 0 ? g_get_monotonic_time() + (gint64)(1e6 * options.seconds) : G_MAXINT64;
    const size_t rounds = options.seconds > 0 ? SIZE_MAX : options.climbs;
    for (size_t round = 0; round < rounds && climbers->len > 0 && g_get_monotonic_time() < deadline;
         round++) {
#pragma omp parallel for schedule(dynamic)
        for (guint i = 0; i < climbers->len; i++) {
            climber *c = &g_array_index(climbers, climber, i);
            if (g_get_monotonic_time() < deadline && (c->goal == ON_ERROR || options.seconds > 0))
                climb(c);
        }
    }
    report findings = report_new("search");
    findings.layout = LINES_WITH_INPUTS;
    for (guint i = 0; i < climbers->len; i++)
        add_finding(&findings, &g_array_index(climbers, climber, i));
    g_array_free(climbers, TRUE);
    return findings;
}

report replay_input(const char *name, const double *numbers, size_t count) {
    report findings = report_new("replay");
    GArray *climbers = climbers_for(name, 0);
    for (guint i = 0; i < climbers->len; i++) {
        climber *c = &g_array_index(climbers, climber, i);
        const search_subject *s = c->subject;
        if (strcmp(s->name, name) != 0 || s->input_count != count || s->effort(s, numbers) == 0)
            continue;
        memcpy(c->best.at.n, numbers, count * sizeof *numbers);
        c->steps = c->goal == ON_TIME || isfinite(s->effort(s, numbers));
        c->best.height = c->steps > 0 ? height_at(s, c->goal, numbers) : 0;
        add_finding(&findings, c);
    }
    g_array_free(climbers, TRUE);
    return findings;
}
