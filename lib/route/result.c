#include "lib/route/result.h"

#include "lib/core/vector.h"
#include "lib/route/gaps.h"
#include "lib/route/leads.h"
#include "lib/route/sharpness.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

ab_route_result *ab_result_new(void) {
    ab_route_result *result = malloc(sizeof *result);
    if (result)
        *result = (ab_route_result){.cost = NAN,
                                    .tension = NAN,
                                    .clearance = NAN,
                                    .error = NAN,
                                    .loads = {NO_LOAD, NO_LOAD}};
    return result;
}

ab_status ab_result_fail(ab_route_result *result, ab_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result->cause, sizeof result->cause, format, arguments);
    va_end(arguments);
    return status;
}

static int by_size(const void *first, const void *second) {
    const size_t a = *(const size_t *)first;
    const size_t b = *(const size_t *)second;
    return (a > b) - (a < b);
}

void ab_result_blame(ab_route_result *result, const ab_route *route, list *sources) {
    const size_t *all = sources->items;
    if (sources->count > 1)
        qsort(sources->items, sources->count, sizeof *all, by_size);
    result->blockers.count = 0;
    for (size_t i = 0; i < sources->count; i++) {
        const bool is_segment = all[i] >= route->obstacles.count;
        const ab_route_blocker blocker = {is_segment,
                                          all[i] - (is_segment ? route->obstacles.count : 0)};
        if (i == 0 || all[i] != all[i - 1])
            LIST_PUSH(&result->blockers, blocker);
    }
    ab_list_free(sources);
}

/* The search widens until it finds something, so that it looks at few obstacles. */
static double least_gap(const route_scene *scene, const segment_chain *chain) {
    for (double limit = 1e-3; has_obstacles(scene) && limit < INFINITY; limit *= 8) {
        double least = limit;
        for (size_t i = 0; i < chain->segments.count; i++)
            least = ab_closest_approach(scene, LIST_AT(chain->segments, ab_segment, i), least).gap;
        if (!(least >= limit))
            return least;
    }
    return INFINITY;
}

static void find_contacts(const route_scene *scene, const segment_chain *chain, double tolerance,
                          list *contacts) {
    for (size_t i = 0; i < chain->segments.count; i++) {
        const ab_point at = out_of_scene(
            scene,
            ab_closest_approach(scene, LIST_AT(chain->segments, ab_segment, i), tolerance / 2).at);
        if (is_finite_point(at))
            LIST_PUSH(contacts, at);
    }
}

/* The stops are met exactly, and each segment starts where the last one ends. */
static void leave_scene(const ab_route *route, const route_scene *scene, segment_chain *chain) {
    const route_stop *stops = route->stops.items;
    const size_t *legs = chain->legs.items;
    ab_segment *segments = chain->segments.items;
    for (size_t i = 0; i < chain->segments.count; i++) {
        const size_t last = ab_segment_point_count(segments[i]) - 1;
        for (size_t k = 1; k <= last; k++)
            segments[i].b[k] = out_of_scene(scene, segments[i].b[k]);
        segments[i].b[0] = i > 0 ? end_of(segments[i - 1]) : ab_tip_of_lead(route, 0);
        if (i + 1 == chain->segments.count)
            segments[i].b[last] = ab_tip_of_lead(route, 1);
        else if (legs[i + 1] != legs[i])
            segments[i].b[last] = stops[legs[i] + 1].at;
    }
    ab_attach_leads(route, chain);
}

/* Far from the origin, rounding the points can spoil what held in the scene's frame. */
static bool still_holds(const ab_route *route, const ab_stroke *stroke) {
    const double sharpness = 1.01 * route->settings[AB_ROUTE_SHARPNESS];
    for (size_t i = 0; sharpness > 0 && i < ab_stroke_segment_count(stroke); i++)
        if (!(ab_sharpness_bound(ab_stroke_segments(stroke)[i], sharpness) <= sharpness))
            return false;
    const double length = route->settings[AB_ROUTE_LENGTH];
    const double radius = route->settings[AB_ROUTE_MIN_RADIUS];
    return (length == 0 || fabs(ab_stroke_length(stroke) / length - 1) <= 1e-9) &&
           (radius == 0 || ab_stroke_min_radius(stroke, NULL) >= radius * (1 - 1e-6));
}

/* The load is in the caller's units of cost, and otherwise in the scene's frame. A lead is a
 * lever. */
static ab_route_load load_on_stop(const ab_route *route, const route_scene *scene, size_t end,
                                  ab_route_load load) {
    const ab_point force = turned(load.force, scene->axis);
    const ab_point lever = minus(ab_tip_of_lead(route, end), stop_at_end(route, end).at);
    return (ab_route_load){times(force, 1 / scene->unit),
                           load.moment + cross(times(lever, 1 / scene->unit), force)};
}

ab_status ab_result_set(ab_route_result *result, const ab_route *route, const route_scene *scene,
                        ab_objective minimize, double tension, found_route *found) {
    segment_chain *chain = &found->chain;
    double energy = 0;
    for (size_t i = 0; i < chain->segments.count; i++)
        energy += ab_segment_energy(LIST_AT(chain->segments, ab_segment, i)) / scene->unit;
    const double clearance =
        least_gap(scene, chain) * scene->unit + route->settings[AB_ROUTE_CLEARANCE];
    find_contacts(scene, chain, tolerance_of(route), &result->contacts);
    leave_scene(route, scene, chain);
    for (size_t i = 0; i < route->stops.count; i++)
        LIST_PUSH(&result->stops, LIST_AT(route->stops, route_stop, i));
    ab_stroke *stroke = NULL;
    const ab_status status =
        chain_has_failed(chain) || result->contacts.has_failed || result->stops.has_failed
            ? AB_NO_MEMORY
            : ab_stroke_new(chain->segments.items, chain->segments.count, &stroke);
    const double length = ab_stroke_length(stroke);
    const double cost =
        minimize == AB_LENGTH ? length : ab_stroke_energy(stroke) + tension * length;
    if (status != AB_OK || !isfinite(cost) || !still_holds(route, stroke)) {
        ab_stroke_free(stroke);
        ab_list_free(&result->contacts);
        return status == AB_NO_MEMORY
                   ? status
                   : ab_result_fail(
                         result, AB_NOT_CONVERGED,
                         "doubles cannot hold the route at this size or this far from the origin");
    }
    /* Far from the origin, rounding bends the cubics too. */
    const double roughness = minimize == AB_ENERGY && energy > 1e-20 / length
                                 ? larger(ab_stroke_energy(stroke) - energy, 0) / cost
                                 : 0;
    const double error = (found->error == 0 ? 0 : found->error / found->cost) + roughness;
    result->stroke = stroke;
    result->cost = cost;
    result->tension = tension;
    result->clearance = larger(clearance, 0);
    result->error = error;
    result->is_within_tolerance = error <= tolerance_of(route);
    result->follows_start = found->follows_start;
    for (size_t end = 0; end < 2 && found->has_loads; end++)
        result->loads[end] = load_on_stop(
            route, scene, end,
            scaled_load(found->loads[end], minimize == AB_LENGTH ? scene->unit : 1 / scene->unit));
    return AB_OK;
}

void ab_route_result_free(ab_route_result *result) {
    if (!result)
        return;
    ab_stroke_free(result->stroke);
    ab_list_free(&result->stops);
    ab_list_free(&result->blockers);
    ab_list_free(&result->contacts);
    free(result);
}

const char *ab_route_cause(const ab_route_result *result) {
    return result ? result->cause : ab_status_text(AB_NO_MEMORY);
}

const ab_stroke *ab_route_stroke(const ab_route_result *result) {
    return result ? result->stroke : NULL;
}

double ab_route_cost(const ab_route_result *result) {
    return result ? result->cost : NAN;
}

double ab_route_cost_error(const ab_route_result *result) {
    return result ? result->error : NAN;
}

bool ab_route_is_within_tolerance(const ab_route_result *result) {
    return result && result->is_within_tolerance;
}

bool ab_route_follows_start(const ab_route_result *result) {
    return result && result->follows_start;
}

void ab_route_loads(const ab_route_result *result, ab_route_load *start, ab_route_load *end) {
    if (start)
        *start = result ? result->loads[0] : NO_LOAD;
    if (end)
        *end = result ? result->loads[1] : NO_LOAD;
}

double ab_route_tension(const ab_route_result *result) {
    return result ? result->tension : NAN;
}

double ab_route_clearance(const ab_route_result *result) {
    return result ? result->clearance : NAN;
}

const ab_point *ab_route_contacts(const ab_route_result *result, size_t *count) {
    if (count)
        *count = result ? result->contacts.count : 0;
    return result ? result->contacts.items : NULL;
}

const ab_route_blocker *ab_route_blockers(const ab_route_result *result, size_t *count) {
    if (count)
        *count = result ? result->blockers.count : 0;
    return result ? result->blockers.items : NULL;
}
