#include "lib/route/fair.h"

#include "lib/route/mesh.h"
#include "lib/route/relax.h"

#include <stdlib.h>

enum {
    MAX_STARTS = 32,
    MAX_EASINGS = 5,
    MAX_FULL_FAILURES = 4
};

/* In pieces and nearby obstacles, times evaluations, of which a second has a few million. It bounds
 * the time of a hopeless search, and does not depend on the machine. */
#define ROUGH_EFFORT 6000000
#define FULL_EFFORT 30000000
#define WARM_EFFORT 60000

/* A rough cost can be this much too high. */
#define ROUGH_ERROR 0.02

/* A guide turns tighter until a cable can reach along it. False if there is no guide. */
static bool trace_within_length(const route_goal *goal, const leg_choice *legs, double ease,
                                list *trace) {
    for (int i = 0; ab_trace_guide(goal, legs, ease, trace); i++) {
        if (goal->length == 0 || i == MAX_EASINGS || trace_remeasure(trace) <= goal->length)
            return true;
        ease *= 0.6;
        trace->count = 0;
    }
    return false;
}

/* Among strokes a bow only breaks the symmetry, since a full one would cross them. */
static ab_status relax_start(const route_goal *goal, const leg_choice *legs, double bow,
                             descent *d) {
    const bool has_walls = goal->scene->has_walls;
    const double bowed = has_walls ? smaller(goal->length, 1.01 * goal->shortest) : goal->length;
    ab_status status = AB_NOT_CONVERGED;
    for (int i = 0; i < (has_walls && bow == 0 ? MAX_EASINGS : 1) && status == AB_NOT_CONVERGED;
         i++) {
        list trace = {0};
        const bool exists = trace_within_length(goal, legs, pow(0.3, i), &trace) &&
                            !(has_walls && bow != 0 && trace_remeasure(&trace) > bowed);
        if (exists && bow != 0)
            ab_bow_trace(goal->scene, bowed, bow, &trace);
        status = exists ? ab_descent_adopt(d, &trace, 0) : AB_NOT_CONVERGED;
        ab_list_free(&trace);
    }
    return status == AB_OK ? ab_relax_roughly(d) : status;
}

/* Each leg takes up the moves of its two stops, in proportion along it. */
static void move_to_stops(const route_scene *scene, list *trace) {
    trace_sample *samples = trace->items;
    for (size_t first = 0, end = 0; first < trace->count; first = end) {
        while (end < trace->count && samples[end].leg == samples[first].leg)
            end++;
        const route_stop *stops = scene->stops + samples[first].leg;
        const ab_point moves[] = {minus(stops[0].at, samples[first].at),
                                  minus(stops[1].at, samples[end - 1].at)};
        const double length = samples[end - 1].distance - samples[first].distance;
        for (size_t i = first; i < end; i++)
            samples[i].at = plus(samples[i].at,
                                 between(moves[0], moves[1],
                                         (samples[i].distance - samples[first].distance) / length));
    }
    trace_remeasure(trace);
}

static ab_status relax_nearby(const segment_chain *nearby, descent *d) {
    const route_scene *scene = d->goal->scene;
    list trace = {0};
    ab_trace_cubics(nearby, &trace);
    move_to_stops(scene, &trace);
    const ab_status status =
        ab_descent_adopt(d, &trace, nearby->segments.count / 3 + 4 * scene->leg_count);
    ab_list_free(&trace);
    return status == AB_OK ? ab_relax_roughly(d) : status;
}

typedef struct {
    descent shapes[MAX_STARTS + 1];
    size_t count;
} rough_shapes;

/* Keeps them in order of cost. One that ties with an earlier one is the same shape, or its mirror
 * image, and is freed like one that failed. */
static void keep_shape(rough_shapes *rough, descent *d, ab_status relaxed) {
    if (relaxed != AB_OK) {
        ab_spline_free(&d->curve);
        return;
    }
    const double cost = ab_descent_cost(d);
    size_t place = 0;
    for (size_t i = 0; i < rough->count; i++) {
        if (fabs(ab_descent_cost(&rough->shapes[i]) - cost) <= 1e-5 * cost) {
            ab_spline_free(&d->curve);
            return;
        }
        place += ab_descent_cost(&rough->shapes[i]) < cost;
    }
    for (size_t i = rough->count++; i > place; i--)
        rough->shapes[i] = rough->shapes[i - 1];
    rough->shapes[place] = *d;
}

static ab_status find_rough_shapes(const route_goal *goal, const leg_paths *legs,
                                   leg_choice *choices, size_t *effort, rough_shapes *rough) {
    for (size_t leg = 0; leg < goal->scene->leg_count; leg++)
        choices[leg] = (leg_choice){legs[leg].paths, {false, false}, 0};
    list starts = ab_list_starts(goal, legs, choices);
    ab_status status = starts.has_failed ? AB_NO_MEMORY : AB_OK;
    for (size_t i = 0; i < starts.count && i < MAX_STARTS && status != AB_NO_MEMORY && *effort > 0;
         i++) {
        const route_start start = LIST_AT(starts, route_start, i);
        /* Under a least radius, a rough shape may turn out to be impossible. */
        if (rough->count > 0 && start.least_cost >= ab_descent_cost(rough->shapes) &&
            goal->min_radius == 0)
            break;
        const leg_choice usual = choices[start.leg];
        descent d = ab_descent_new(goal, effort);
        choices[start.leg] = start.choice;
        status = relax_start(goal, choices, start.bow, &d);
        choices[start.leg] = usual;
        keep_shape(rough, &d, status);
    }
    ab_list_free(&starts);
    return status;
}

/* A later shape must win by more than the noise, so that rounding does not choose between twins. */
static ab_status finish_best(const route_goal *goal, rough_shapes *rough, segment_chain *best) {
    double least = INFINITY;
    double doubt = ROUGH_ERROR;
    int failures = 0;
    for (descent *d = rough->shapes;
         d < rough->shapes + rough->count && failures < MAX_FULL_FAILURES; d++) {
        const double rough_cost = ab_descent_cost(d);
        if (rough_cost > least * (1 + doubt))
            break;
        segment_chain cubics = {{0}, {0}};
        double cost = INFINITY;
        const ab_status status = ab_relax_fully(d, &cubics, &cost);
        const bool wins = status == AB_OK && cost < least * (1 - goal->tolerance / 2);
        failures += status != AB_OK;
        doubt = wins ? larger(rough_cost / cost - 1, 0) * 2 + ROUGH_ERROR / 4 : doubt;
        least = wins ? cost : least;
        chain_free(wins ? best : &cubics);
        *best = wins ? cubics : *best;
        if (status == AB_NO_MEMORY)
            return status;
    }
    return least < INFINITY ? AB_OK : AB_NOT_CONVERGED;
}

/* `loose` may be the route of an easier goal, which is then one more start. */
static ab_status search(const route_goal *goal, const leg_paths *legs, const segment_chain *loose,
                        segment_chain *cubics) {
    leg_choice *choices = calloc(goal->scene->leg_count, sizeof *choices);
    rough_shapes rough = {.count = 0};
    size_t effort = ROUGH_EFFORT;
    ab_status status = choices ? AB_OK : AB_NO_MEMORY;
    if (status == AB_OK && loose && loose->segments.count > 0) {
        descent d = ab_descent_new(goal, &effort);
        status = relax_nearby(loose, &d);
        keep_shape(&rough, &d, status);
    }
    if (status != AB_NO_MEMORY)
        status = find_rough_shapes(goal, legs, choices, &effort, &rough);
    effort = FULL_EFFORT;
    if (status != AB_NO_MEMORY)
        status = finish_best(goal, &rough, cubics);
    for (size_t i = 0; i < rough.count; i++)
        ab_spline_free(&rough.shapes[i].curve);
    free(choices);
    return status;
}

/* Frees the route that is there, which becomes one more start. */
static ab_status search_again(const route_goal *goal, const leg_paths *legs,
                              segment_chain *cubics) {
    segment_chain before = *cubics;
    *cubics = (segment_chain){{0}, {0}};
    const ab_status status = search(goal, legs, &before, cubics);
    chain_free(&before);
    return status;
}

/* A tight route keeps close to its guide, so it is found where a slack one's first steps go wrong.
 */
static ab_status search_any_radius(const route_goal *goal, const leg_paths *legs,
                                   segment_chain *cubics) {
    route_goal tight = *goal;
    tight.length = 0;
    tight.tension = 20 * larger(goal->tension, 50 / (goal->shortest * goal->shortest));
    ab_status status = search(goal, legs, NULL, cubics);
    if (status != AB_NOT_CONVERGED)
        return status;
    status = search(&tight, legs, NULL, cubics);
    return status == AB_OK ? search_again(goal, legs, cubics) : status;
}

/* The best route of any radius often has the radius already, and is far easier to find. */
ab_status ab_find_fair_route(const route_goal *goal, const leg_paths *legs, segment_chain *cubics) {
    route_goal any_radius = *goal;
    any_radius.min_radius = 0;
    const ab_status status = search_any_radius(&any_radius, legs, cubics);
    if (goal->min_radius == 0 || status == AB_NO_MEMORY ||
        (status == AB_OK && ab_judge_cubics(goal, cubics).is_feasible))
        return status;
    return search_again(goal, legs, cubics);
}

ab_status ab_follow_route(const route_goal *goal, const segment_chain *nearby,
                          segment_chain *cubics) {
    size_t effort = WARM_EFFORT + 500 * nearby->segments.count;
    descent d = ab_descent_new(goal, &effort);
    double cost = INFINITY;
    ab_status status = relax_nearby(nearby, &d);
    if (status == AB_OK)
        status = ab_relax_fully(&d, cubics, &cost);
    ab_spline_free(&d.curve);
    return status;
}
