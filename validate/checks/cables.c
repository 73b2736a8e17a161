/* Routes as they are fitted: the loads on their ends, their leads and their sharpness. */
#include "lib/core/vector.h"
#include "validate/cases/random.h"
#include "validate/cases/routes.h"
#include "validate/checks/checks.h"
#include "validate/checks/witness.h"
#include "validate/reference/buckling.h"
#include "validate/reference/referee.h"
#include "validate/reference/route.h"
#include "validate/route_arguments.h"

#define CABLE_COST 200
#define DIFFERENCES_COST 500
#define LOAD_BOUND 1e-3

/* For differences of the cost, in radians and in the units of a scene about 10 across. */
#define NUDGE 0.003

static void check_buckling(const validation *v) {
    finding *f = report_add(v->findings, "buckled", LOAD_BOUND, "route loads: vs Euler's elastica");
    for (size_t i = 0; i < share_of_samples(v, CABLE_COST); i++) {
        random_stream r = random_for(v->options.seed, "buckled", i);
        const double length = decades(&r, -3, 3);
        const double degrees = uniform(&r, -180, 180);
        const double gap = uniform(&r, 0.5, 0.99);
        const buckled_strip truth = buckle_strip(gap);
        const ab_point thrust = times(heading_degrees(degrees), truth.thrust / (length * length));
        route_plan plan = route_plan_new();
        ab_route_result *result = NULL;
        ab_route_load from;
        ab_route_load to;
        route_plan_add_stop(&plan, xy(0, 0), degrees);
        route_plan_add_stop(&plan, times(heading_degrees(degrees), gap * length), degrees);
        plan.settings[AB_ROUTE_LENGTH] = length;
        plan.settings[AB_ROUTE_LOADS] = 1;
        route_plan_solve(&plan, NULL, &result);
        ab_route_loads(result, &from, &to);
        record_route(f,
                     (distance(from.force, thrust) + norm(plus(to.force, thrust))) / norm(thrust) +
                         relative_error(fabs(from.moment - to.moment) / 2, truth.moment / length),
                     &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

static double cost_with(const route_plan *plan, const ab_route_result *nearby, guint index,
                        size_t which, double nudge) {
    route_plan moved = route_plan_copy(plan);
    given_stop *stop = &g_array_index(moved.stops, given_stop, index);
    ab_route_result *result = NULL;
    stop->at = along(stop->at, xy(which == 0, which == 1), nudge);
    stop->degrees += which == 2 ? nudge / DEGREE : 0;
    moved.settings[AB_ROUTE_TOLERANCE] = 1e-7;
    moved.settings[AB_ROUTE_LOADS] = 0;
    route_plan_solve(&moved, nearby, &result);
    const double cost = ab_route_cost(result);
    ab_route_result_free(result);
    route_plan_free(&moved);
    return cost;
}

/* Relative to the size of all six numbers. */
static double error_of_loads(const route_plan *plan, const ab_route_result *result) {
    ab_route_load loads[2];
    ab_route_loads(result, &loads[0], &loads[1]);
    double error = 0;
    double size = 0;
    for (size_t i = 0; i < 6; i++) {
        const guint index = i < 3 ? 0 : plan->stops->len - 1;
        const ab_route_load load = loads[i / 3];
        const double slope = (cost_with(plan, result, index, i % 3, NUDGE) -
                              cost_with(plan, result, index, i % 3, -NUDGE)) /
                             (2 * NUDGE);
        error = hypot(error, (double[]){load.force.x, load.force.y, load.moment}[i % 3] - slope);
        size = hypot(size, slope);
    }
    return error / size;
}

/* The route must press on the disc, and a cable on the line as well. */
static route_plan pressed_route(random_stream *r, bool is_cable) {
    route_plan plan = route_plan_new();
    const ab_point centre = {uniform(r, 4, 6), is_cable ? -1 : 0};
    const ab_obstacle obstacles[] = {ab_circle(centre, uniform(r, 1.8, 2.2)),
                                     ab_line(xy(0, 2.4), xy(1, 2.4))};
    route_plan_add_stop(&plan, xy(0, 0), uniform(r, 0, 15));
    route_plan_add_stop(&plan, xy(10, 0), uniform(r, -15, 0));
    g_array_append_vals(plan.obstacles, obstacles, COUNT(obstacles));
    plan.settings[is_cable ? AB_ROUTE_LENGTH : AB_ROUTE_TENSION] =
        is_cable ? uniform(r, 11.8, 12) : uniform(r, 0.5, 2);
    plan.settings[AB_ROUTE_LEAD] = uniform(r, 0.1, 0.5);
    return plan;
}

static void check_differences(const validation *v, const char *name, bool is_cable) {
    finding *f =
        report_add(v->findings, name, LOAD_BOUND, "route loads with contacts: vs differences");
    for (size_t i = 0; i < share_of_samples(v, DIFFERENCES_COST); i++) {
        random_stream r = random_for(v->options.seed, name, i);
        route_plan plan = pressed_route(&r, is_cable);
        ab_route_result *result = NULL;
        size_t contacts = 0;
        plan.settings[AB_ROUTE_LOADS] = 1;
        route_plan_solve(&plan, NULL, &result);
        ab_route_contacts(result, &contacts);
        record_route(f, contacts > 0 ? error_of_loads(&plan, result) : INFINITY, &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

static void check_sharpness(const validation *v, const char *name, ab_objective minimize) {
    finding *held = report_add(v->findings, name, ROUTE_BREACH_BOUND,
                               "route with leads and a sharpness: constraints");
    finding *rate = report_add(v->findings, name, 0.01, "route sharpness: excess over its limit");
    for (size_t i = 0; i < share_of_samples(v, CABLE_COST); i++) {
        random_stream r = random_for(v->options.seed, name, i);
        route_plan plan = pressed_route(&r, false);
        ab_route_result *result = NULL;
        plan.minimize = minimize;
        plan.settings[AB_ROUTE_TENSION] *= minimize == AB_ENERGY;
        plan.settings[AB_ROUTE_SHARPNESS] = decades(&r, 0, 1);
        route_plan_solve(&plan, NULL, &result);
        const double sharpness = referee_sharpness(ab_route_stroke(result));
        record_route(held, sum_of_breaches(referee_route(&plan, ab_route_stroke(result))), &plan);
        record_route(rate, larger(sharpness / plan.settings[AB_ROUTE_SHARPNESS] - 1, 0), &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

void check_cables(const validation *v) {
    check_buckling(v);
    check_differences(v, "pressed", false);
    check_differences(v, "pressed-cable", true);
    check_sharpness(v, "least-bent", AB_ENERGY);
    check_sharpness(v, "shortest", AB_LENGTH);
}
