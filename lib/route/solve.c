#include "lib/route/solve.h"

#include "lib/route/bounded.h"
#include "lib/route/faults.h"
#include "lib/route/job.h"
#include "lib/route/leads.h"
#include "lib/route/loads.h"
#include "lib/route/miss.h"
#include "lib/route/parts.h"
#include "lib/route/result.h"
#include "lib/route/search.h"
#include "lib/route/taut.h"

/* A tension this far from the route's own scale leaves the energy or the length below the rounding
 * of the other. */
#define TENSION_RANGE 1e12

/* Rounding would turn the tangents of a smaller arc. */
#define LEAST_RADIUS 3e-6

/* A cable with less slack than this share of its length has none. */
#define NO_SLACK 2e-11

static route_goal goal_of(const route_job *s, route_miss *miss) {
    const double *settings = s->inner.settings;
    const double unit = s->scene.unit;
    route_goal goal = {&s->scene,
                       s->tuning,
                       s->scene.stops,
                       s->scene.leg_count,
                       s->leg_lengths,
                       s->shortest,
                       settings[AB_ROUTE_TENSION] * unit * unit,
                       settings[AB_ROUTE_LENGTH] / unit,
                       settings[AB_ROUTE_MIN_RADIUS] / unit,
                       tolerance_of(s->route),
                       (size_t)settings[AB_ROUTE_PIECES],
                       false,
                       settings[AB_ROUTE_SHARPNESS] * unit * unit,
                       settings[AB_ROUTE_LOADS] > 0,
                       miss};
    if (settings[AB_ROUTE_TENSION] == 0 && settings[AB_ROUTE_LENGTH] == 0)
        goal.tension = 2 / pow(s->shortest + length_of_leads(s->route) / unit, 2);
    return goal;
}

static found_route shortest_route(const route_job *s) {
    found_route found = {.cost = s->shortest};
    for (size_t leg = 0; leg < s->scene.leg_count; leg++) {
        const list *pivots = &LIST_AT(s->paths, taut_path, leg).pivots;
        ab_append_pivots(pivots->items, pivots->count, s->scene.grain, leg, &found.chain);
    }
    return found;
}

/* Only a route that is straight all along can be. */
static void cut_into_cubics(const route_goal *goal, segment_chain *chain) {
    chain_free(chain);
    for (size_t leg = 0; leg < goal->leg_count; leg++) {
        const size_t count =
            goal->pieces * (leg + 1) / goal->leg_count - goal->pieces * leg / goal->leg_count;
        for (size_t i = 0; i < count; i++) {
            ab_segment cubic = {.kind = AB_CUBIC};
            for (size_t k = 0; k < 4; k++)
                cubic.b[k] = between(goal->stops[leg].at, goal->stops[leg + 1].at,
                                     (double)(3 * i + k) / (double)(3 * count));
            chain_append(chain, cubic, leg);
        }
    }
}

/* A cable without slack can only be the shortest route. */
static bool find_least_bent(route_job *s, const route_goal *goal, found_route *found) {
    if (goal->length > 0 && goal->length <= goal->shortest * (1 + NO_SLACK)) {
        found_route taut = shortest_route(s);
        if (goal->pieces > 0)
            cut_into_cubics(goal, &taut.chain);
        taut.cost = ab_exact_cost(goal, &taut.chain);
        taut.follows_start = s->earlier.count > 0;
        ab_keep_cheaper(found, taut);
        return true;
    }
    if (s->earlier.count > 0 && !ab_follow_seed(goal, ab_seed_from_route(goal, &s->earlier), found))
        return false;
    return isfinite(found->cost) || ab_search_in_parts(goal, &s->graph, ab_search_route, found);
}

/* Each of these two eases a goal that rounding would spoil, and counts what that costs as error. */
static bool find_at_tension(route_job *s, route_goal goal, found_route *found) {
    const bool is_eased = goal.tension > GREATEST_TENSION;
    goal.tension = smaller(goal.tension, GREATEST_TENSION);
    const bool is_whole = find_least_bent(s, &goal, found);
    found->error += is_eased ? found->cost - goal.tension * chain_length(&found->chain) : 0;
    return is_whole;
}

static bool find_at_radius(route_job *s, route_goal goal, found_route *found) {
    const double widening = larger(LEAST_RADIUS - goal.min_radius, 0);
    goal.min_radius += widening;
    const bool is_whole = ab_search_in_parts(&goal, &s->graph, ab_search_bounded_route, found);
    found->error += widening * (double)found->chain.segments.count;
    return is_whole;
}

/* Under this tension the energy is a small part of the tolerance. */
static bool find_at_sharpness(route_job *s, route_goal goal, found_route *found) {
    const double radius = tightest_radius(&goal);
    goal.tension = smaller(2 / (goal.tolerance * radius * larger(radius, goal.shortest / 20)),
                           GREATEST_TENSION);
    goal.tolerance /= 2;
    const bool is_whole = find_least_bent(s, &goal, found);
    const double length = chain_length(&found->chain);
    found->error = (found->error + found->cost) / goal.tension - length;
    found->cost = isfinite(found->cost) ? length : INFINITY;
    for (size_t end = 0; end < 2; end++)
        found->loads[end] = scaled_load(found->loads[end], 1 / goal.tension);
    return is_whole;
}

static bool find_by_objective(route_job *s, const route_goal *goal, ab_objective minimize,
                              found_route *found) {
    if (minimize == AB_ENERGY)
        return find_at_tension(s, *goal, found);
    if (goal->sharpness > 0)
        return find_at_sharpness(s, *goal, found);
    route_goal plain = *goal;
    plain.wants_loads = false;
    if (goal->min_radius == 0)
        *found = shortest_route(s);
    else if (!find_at_radius(s, plain, found))
        return false;
    found->has_loads = goal->wants_loads && !chain_has_failed(&found->chain);
    if (found->has_loads)
        ab_loads_of_shortest(goal, &found->chain, found->loads);
    return true;
}

/* If the search had nothing to try, the shortest path shows what is hard. */
static ab_status fail_with_miss(const route_job *s, const route_goal *goal) {
    if (isinf(goal->miss->size)) {
        found_route taut = shortest_route(s);
        ab_note_miss(goal, &taut.chain);
        chain_free(&taut.chain);
    }
    return ab_result_fail(
        s->result, AB_NOT_CONVERGED,
        "the search found no route that meets every constraint, though there may be one%s%s",
        *goal->miss->words ? "; its nearest misses " : "", goal->miss->words);
}

static ab_status find_route(route_job *s, ab_objective minimize, found_route *found) {
    route_miss miss = {INFINITY, ""};
    const route_goal goal = goal_of(s, &miss);
    if (!(goal.tension < TENSION_RANGE && goal.length + tightest_radius(&goal) < 1e6 &&
          goal.sharpness < TENSION_RANGE &&
          (goal.sharpness > 0) == (s->route->settings[AB_ROUTE_SHARPNESS] > 0) &&
          (goal.length > 0 || goal.tension > 1 / TENSION_RANGE)))
        return ab_result_fail(
            s->result, AB_INVALID,
            "the tension, the length, the least radius or the sharpness asks for bends over a "
            "million times as large or as small as the way between the stops");
    if (!find_by_objective(s, &goal, minimize, found))
        return AB_NO_MEMORY;
    if (s->clock->has_cut_work && (s->clock->is_cancelled || !isfinite(found->cost)))
        return ab_fail_for_time(s);
    found->error = s->clock->has_cut_work ? INFINITY : found->error;
    if (!isfinite(found->cost))
        return fail_with_miss(s, &goal);
    const double given = s->route->settings[AB_ROUTE_TENSION];
    const double tension = minimize == AB_LENGTH ? 0
                           : given > 0           ? given
                                                 : goal.tension / s->scene.unit / s->scene.unit;
    return ab_result_set(s->result, s->route, &s->scene, minimize, tension, found);
}

static earlier_route earlier_of(const ab_route *route, const ab_route_result *nearby) {
    const ab_stroke *stroke = ab_route_stroke(nearby);
    earlier_route earlier = {route->start.items,
                             route->start.count,
                             route->stops.items,
                             {lead_at(route, 0), lead_at(route, 1)}};
    if (stroke && nearby->stops.count == route->stops.count) {
        earlier.segments = ab_stroke_segments(stroke);
        earlier.count = ab_stroke_segment_count(stroke);
        earlier.stops = nearby->stops.items;
    }
    return earlier;
}

ab_status ab_route_solve_tuned(const ab_route *route, ab_objective minimize,
                               const route_tuning *tuning, const ab_route_result *nearby,
                               ab_route_result **result) {
    if (!result)
        return AB_INVALID;
    route_job s = {.route = route, .tuning = tuning, .result = ab_result_new()};
    *result = s.result;
    if (!s.result)
        return AB_NO_MEMORY;
    if (ab_route_fault(route, minimize))
        return ab_result_fail(s.result, AB_INVALID, "%s", ab_route_fault(route, minimize));
    route_clock clock = ab_clock_start(route);
    s.clock = &clock;
    s.earlier = earlier_of(route, nearby);
    found_route found = NO_ROUTE;
    ab_status status = ab_open_job(&s, minimize);
    if (status == AB_OK)
        status = find_route(&s, minimize, &found);
    chain_free(&found.chain);
    ab_close_job(&s);
    status = clock.is_cancelled ? AB_CANCELLED : status;
    return status == AB_NO_MEMORY || status == AB_CANCELLED
               ? ab_result_fail(s.result, status, "%s", ab_status_text(status))
               : status;
}

ab_status ab_route_solve(const ab_route *route, ab_objective minimize,
                         const ab_route_result *nearby, ab_route_result **result) {
    return ab_route_solve_tuned(route, minimize, &ab_default_tuning, nearby, result);
}
