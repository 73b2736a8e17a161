#include "lib/route/job.h"

#include "lib/route/barrier.h"
#include "lib/route/dubins.h"
#include "lib/route/leads.h"
#include "lib/route/taut.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    char text[32];
} stop_name;

static stop_name name_of(const route_scene *scene, size_t stop) {
    stop_name name;
    snprintf(name.text, sizeof name.text,
             stop == 0                  ? "the start"
             : stop == scene->leg_count ? "the end"
                                        : "via %zu",
             stop);
    return name;
}

ab_status ab_fail_for_time(const route_job *job) {
    return ab_result_fail(job->result, AB_NOT_CONVERGED,
                          "no route was found within the time limit of %g s", job->clock->limit);
}

static ab_status check_stop(const route_job *s, size_t stop) {
    const ab_point at = s->scene.stops[stop].at;
    const bool is_end = stop == 0 || stop == s->scene.leg_count;
    if (ab_edge_is_clear(&s->scene, at, at, 0, NULL))
        return AB_OK;
    list sources = ab_sources_over(&s->scene, at);
    ab_result_blame(s->result, s->route, &sources);
    return ab_result_fail(
        s->result, AB_INFEASIBLE,
        is_end && lead_at(s->route, stop > 0) > 0
            ? "the lead of %s ends inside an obstacle or its clearance, or beyond a line"
            : "%s is inside an obstacle or its clearance, or beyond a line",
        name_of(&s->scene, stop).text);
}

static ab_status check_lead(const route_job *s, size_t end) {
    list sources = {0};
    ab_find_crossed_by_lead(s->route, &s->scene, end, &sources);
    if (sources.count == 0)
        return sources.has_failed ? AB_NO_MEMORY : AB_OK;
    ab_result_blame(s->result, s->route, &sources);
    return ab_result_fail(s->result, AB_INFEASIBLE,
                          "the lead of the %s crosses an obstacle that its stop does not sit on",
                          end ? "end" : "start");
}

static ab_status find_shortest(route_job *s, size_t leg) {
    const taut_end ends[] = {{.stop = s->scene.stops[leg]}, {.stop = s->scene.stops[leg + 1]}};
    ab_find_taut_paths(&s->graph, ends, INFINITY, 1, &s->paths);
    if (s->graph.has_failed)
        return AB_NO_MEMORY;
    if (s->clock->has_cut_work)
        return ab_fail_for_time(s);
    if (s->paths.count == leg) {
        list sources = ab_find_barrier(&s->scene, ends[0].stop.at, ends[1].stop.at);
        ab_result_blame(s->result, s->route, &sources);
        return ab_result_fail(s->result, AB_INFEASIBLE, "there is no way through from %s to %s",
                              name_of(&s->scene, leg).text, name_of(&s->scene, leg + 1).text);
    }
    s->leg_lengths[leg] = LIST_AT(s->paths, taut_path, leg).length;
    s->shortest += s->leg_lengths[leg];
    return AB_OK;
}

/* No leg is shorter than Dubins' path without the obstacles. */
static double least_length_at_radius(const route_job *s, double radius) {
    double length = 0;
    for (size_t leg = 0; leg < s->scene.leg_count; leg++) {
        const route_stop *ends = s->scene.stops + leg;
        dubins_word words[MAX_WORDS];
        const bool has_angle =
            is_finite_point(ends[0].direction) || is_finite_point(ends[1].direction);
        const bool has_word = has_angle && ab_dubins_words(ends[0], ends[1], radius, words) > 0;
        length += larger(has_word ? words[0].length : 0, s->leg_lengths[leg]);
    }
    return length;
}

static ab_status check_length(const route_job *s) {
    const double unit = s->scene.unit;
    const double length = s->inner.settings[AB_ROUTE_LENGTH] / unit;
    const double radius = s->inner.settings[AB_ROUTE_MIN_RADIUS] / unit;
    if (length > 0 && length < s->shortest * (1 - 1e-10))
        return ab_result_fail(s->result, AB_INFEASIBLE,
                              "the length is below that of the shortest route, which is %.10g",
                              s->shortest * unit + length_of_leads(s->route));
    /* The radius holds to 1e-6, and Dubins' length can jump with the radius. */
    const double least =
        length > 0 && radius > 0 ? least_length_at_radius(s, radius * (1 - 1e-6)) : 0;
    if (length < least * (1 - 1e-9))
        return ab_result_fail(
            s->result, AB_INFEASIBLE,
            "the length is too small for the angles and the least radius, which need at least %.6g",
            least * unit + length_of_leads(s->route));
    return AB_OK;
}

static ab_status open_with_fit(route_job *s, ab_objective minimize, curve_fit fit) {
    const char *cause = NULL;
    s->inner = ab_route_between_leads(s->route, minimize);
    ab_status status = s->inner.stops.has_failed
                           ? AB_NO_MEMORY
                           : ab_scene_build(&s->scene, &s->inner, fit, s->clock, &cause);
    if (status != AB_OK)
        return status == AB_INVALID ? ab_result_fail(s->result, status, "%s", cause) : status;
    s->graph = ab_graph_new(&s->scene);
    s->leg_lengths = calloc(s->scene.leg_count, sizeof *s->leg_lengths);
    status = s->leg_lengths ? AB_OK : AB_NO_MEMORY;
    for (size_t stop = 0; stop <= s->scene.leg_count && status == AB_OK; stop++)
        status = check_stop(s, stop);
    for (size_t end = 0; end < 2 && status == AB_OK; end++)
        status = check_lead(s, end);
    for (size_t leg = 0; leg < s->scene.leg_count && status == AB_OK; leg++)
        status = find_shortest(s, leg);
    return status == AB_OK ? check_length(s) : status;
}

void ab_close_job(route_job *job) {
    ab_paths_free(&job->paths);
    free(job->leg_lengths);
    ab_graph_free(&job->graph);
    ab_scene_free(&job->scene);
    ab_list_free(&job->inner.stops);
    ab_list_free(&job->inner.curvatures);
}

/* The enclosure of a curved stroke may be all that is in the way. */
static ab_status confirm_infeasible(const route_job *outer, ab_objective minimize) {
    route_job thinner = {.route = outer->route, .result = outer->result, .clock = outer->clock};
    outer->result->blockers.count = 0;
    const ab_status status = open_with_fit(&thinner, minimize, INSCRIBE_CURVES);
    ab_close_job(&thinner);
    return status != AB_OK ? status
                           : ab_result_fail(outer->result, AB_NOT_CONVERGED,
                                            "a curved stroke is within the tolerance of making the "
                                            "route impossible; try a smaller tolerance");
}

ab_status ab_open_job(route_job *job, ab_objective minimize) {
    const ab_status status = open_with_fit(job, minimize, ENCLOSE_CURVES);
    return status == AB_INFEASIBLE && job->scene.has_curves ? confirm_infeasible(job, minimize)
                                                            : status;
}
