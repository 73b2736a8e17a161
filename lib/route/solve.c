#include "lib/route/fair.h"
#include "lib/route/result.h"

#include <stdio.h>
#include <stdlib.h>

/* A tension this far from the route's own scale leaves the energy or the length below the rounding
 * of the other. */
#define TENSION_RANGE 1e12

/* Other paths for a leg may be this many times as long as its shortest. */
#define LONGEST_DETOUR 2.0

typedef struct {
    const ab_route *route;
    ab_route_result *result;
    route_scene scene;
    tangent_graph graph;
    leg_paths *legs;
    double shortest;
} route_solver;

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

static ab_status check_stops(const route_solver *s) {
    for (size_t i = 0; i <= s->scene.leg_count; i++)
        if (!ab_edge_is_clear(&s->scene, s->scene.stops[i].at, s->scene.stops[i].at, 0, NULL))
            return ab_result_fail(s->result, AB_INFEASIBLE,
                                  "%s is inside an obstacle or its clearance, or beyond a line",
                                  name_of(&s->scene, i).text);
    return AB_OK;
}

static ab_status find_shortest(route_solver *s) {
    for (size_t leg = 0; leg < s->scene.leg_count; leg++) {
        s->legs[leg].count = ab_find_taut_paths(&s->graph, leg, INFINITY, 1, s->legs[leg].paths);
        if (s->graph.has_failed)
            return AB_NO_MEMORY;
        if (s->legs[leg].count == 0)
            return ab_result_fail(s->result, AB_INFEASIBLE, "there is no way through from %s to %s",
                                  name_of(&s->scene, leg).text, name_of(&s->scene, leg + 1).text);
        s->shortest += s->legs[leg].paths[0].length;
    }
    const double length = s->route->settings[AB_ROUTE_LENGTH];
    if (length > 0 && length < s->shortest * s->scene.unit * (1 - 1e-10))
        return ab_result_fail(s->result, AB_INFEASIBLE,
                              "the length is below that of the shortest route, which is %.10g",
                              s->shortest * s->scene.unit);
    return AB_OK;
}

/* Finds each leg's shortest path, or why there can be no route. */
static ab_status open_solver(route_solver *s, curve_fit fit) {
    const char *cause = NULL;
    ab_status status = ab_scene_build(&s->scene, s->route, fit, &cause);
    if (status != AB_OK)
        return status == AB_INVALID ? ab_result_fail(s->result, status, "%s", cause) : status;
    s->graph = ab_graph_new(&s->scene);
    s->legs = calloc(s->scene.leg_count, sizeof *s->legs);
    status = s->legs ? check_stops(s) : AB_NO_MEMORY;
    return status == AB_OK ? find_shortest(s) : status;
}

static void free_paths(taut_path *paths, size_t count) {
    for (size_t k = 0; k < count; k++)
        ab_list_free(&paths[k].pivots);
}

static void close_solver(route_solver *s) {
    for (size_t leg = 0; s->legs && leg < s->scene.leg_count; leg++)
        free_paths(s->legs[leg].paths, s->legs[leg].count);
    free(s->legs);
    ab_graph_free(&s->graph);
    ab_scene_free(&s->scene);
}

/* The enclosure of a curved stroke may be all that is in the way. */
static ab_status confirm_infeasible(const route_solver *outer) {
    route_solver inner = {.route = outer->route, .result = outer->result};
    const ab_status status = open_solver(&inner, INSCRIBE_CURVES);
    close_solver(&inner);
    return status != AB_OK ? status
                           : ab_result_fail(outer->result, AB_NOT_CONVERGED,
                                            "a curved stroke is within the tolerance of making the "
                                            "route impossible; try a smaller tolerance");
}

static ab_status add_other_paths(route_solver *s, const route_goal *goal) {
    const size_t wanted = s->scene.leg_count > 4 ? MAX_LEG_PATHS / 4 : MAX_LEG_PATHS;
    for (size_t leg = 0; leg < s->scene.leg_count && s->scene.tree.count > 0; leg++) {
        const double own = s->legs[leg].paths[0].length;
        const double longest = goal->length > 0 ? own + (goal->length - goal->shortest)
                                                : LONGEST_DETOUR * own + 4 * goal->min_radius;
        leg_paths more;
        more.count = ab_find_taut_paths(&s->graph, leg, longest, wanted, more.paths);
        if (more.count == 0)
            continue;
        free_paths(s->legs[leg].paths, s->legs[leg].count);
        s->legs[leg] = more;
    }
    return s->graph.has_failed ? AB_NO_MEMORY : AB_OK;
}

static ab_status follow(const route_goal *goal, const ab_route_result *nearby,
                        segment_chain *cubics) {
    const size_t count = nearby ? nearby->legs.count : 0;
    if (count == 0 || LIST_AT(nearby->legs, size_t, count - 1) + 1 != goal->scene->leg_count ||
        ab_stroke_segments(nearby->stroke)->kind != AB_CUBIC)
        return AB_NOT_CONVERGED;
    segment_chain before = {{0}, {0}};
    for (size_t i = 0; i < count; i++) {
        ab_segment cubic = ab_stroke_segments(nearby->stroke)[i];
        for (size_t k = 0; k < 4; k++)
            cubic.b[k] = into_scene(goal->scene, cubic.b[k]);
        chain_append(&before, cubic, LIST_AT(nearby->legs, size_t, i));
    }
    const ab_status status = ab_follow_route(goal, &before, cubics);
    chain_free(&before);
    return status;
}

static route_goal goal_of(const route_solver *s) {
    const double *settings = s->route->settings;
    const double unit = s->scene.unit;
    route_goal goal = {&s->scene,
                       s->shortest,
                       settings[AB_ROUTE_TENSION] * unit * unit,
                       settings[AB_ROUTE_LENGTH] / unit,
                       settings[AB_ROUTE_MIN_RADIUS] / unit,
                       tolerance_of(s->route),
                       (size_t)settings[AB_ROUTE_PIECES]};
    if (settings[AB_ROUTE_TENSION] == 0 && settings[AB_ROUTE_LENGTH] == 0)
        goal.tension = 2 / (s->shortest * s->shortest);
    return goal;
}

static ab_status solve_for_energy(route_solver *s, const ab_route_result *nearby,
                                  segment_chain *cubics) {
    const route_goal goal = goal_of(s);
    const double given = s->route->settings[AB_ROUTE_TENSION];
    if (!(goal.tension < TENSION_RANGE && goal.length + goal.min_radius < 1e6 &&
          (goal.length > 0 || goal.tension > 1 / TENSION_RANGE)))
        return ab_result_fail(s->result, AB_INVALID,
                              "the tension, the length or the least radius asks for bends over a "
                              "million times as large or as small as the way between the stops");
    ab_status status = follow(&goal, nearby, cubics);
    if (status == AB_NOT_CONVERGED) {
        chain_free(cubics);
        status = add_other_paths(s, &goal);
        status = status == AB_OK ? ab_find_fair_route(&goal, s->legs, cubics) : status;
    }
    if (status == AB_NOT_CONVERGED)
        return ab_result_fail(
            s->result, status,
            "the search found no route that meets every constraint, though there may be one");
    const double tension = given > 0 ? given : goal.tension / s->scene.unit / s->scene.unit;
    return status == AB_OK
               ? ab_result_set(s->result, s->route, &s->scene, AB_ENERGY, tension, cubics)
               : status;
}

static ab_status solve_for_length(const route_solver *s, segment_chain *chain) {
    for (size_t leg = 0; leg < s->scene.leg_count; leg++)
        ab_append_taut_path(&s->scene, leg, s->legs[leg].paths, chain);
    return ab_result_set(s->result, s->route, &s->scene, AB_LENGTH, 0, chain);
}

ab_status ab_route_solve(const ab_route *route, ab_objective minimize,
                         const ab_route_result *nearby, ab_route_result **result) {
    if (!result)
        return AB_INVALID;
    route_solver s = {.route = route, .result = ab_result_new()};
    *result = s.result;
    if (!s.result)
        return AB_NO_MEMORY;
    if (ab_route_fault(route, minimize))
        return ab_result_fail(s.result, AB_INVALID, "%s", ab_route_fault(route, minimize));
    segment_chain chain = {{0}, {0}};
    ab_status status = open_solver(&s, ENCLOSE_CURVES);
    if (status == AB_INFEASIBLE && s.scene.has_curves)
        status = confirm_infeasible(&s);
    else if (status == AB_OK)
        status = minimize == AB_LENGTH ? solve_for_length(&s, &chain)
                                       : solve_for_energy(&s, nearby, &chain);
    chain_free(&chain);
    close_solver(&s);
    return status == AB_NO_MEMORY ? ab_result_fail(s.result, status, "%s", ab_status_text(status))
                                  : status;
}
