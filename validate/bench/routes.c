/* Races in routing: a warm start against a cold one, and growth against ten smaller problems. */
#include "validate/cases/routes.h"
#include "validate/bench/races.h"
#include "validate/cases/random.h"

typedef struct {
    route_plan plan, tenth;
    ab_route_result *nearby;
} route_work;

static double cost_of(const route_plan *plan, const ab_route_result *nearby) {
    ab_route_result *result = NULL;
    route_plan_solve(plan, nearby, &result);
    const double cost = ab_route_cost(result);
    ab_route_result_free(result);
    return cost;
}

static void cold_solve(const void *work, double *out) {
    *out = cost_of(&((const route_work *)work)->plan, NULL);
}

static void warm_solve(const void *work, double *out) {
    const route_work *w = work;
    *out = cost_of(&w->plan, w->nearby);
}

static void race_warm_start(benchmark *b, route_family family) {
    route_work work = {.plan = family_route(family, 1, 0)};
    char name[96];
    route_plan_solve(&work.plan, NULL, &work.nearby);
    g_array_index(work.plan.stops, given_stop, 0).at.y += 0.02;
    g_snprintf(name, sizeof name, "route, %s, warm start", route_family_name(family));
    run_race(b->laps, (race){name, "a cold start", warm_solve, cold_solve, &work, 1, 0, 1, 1});
    ab_route_result_free(work.nearby);
    route_plan_free(&work.plan);
}

static route_plan field_of_discs(int count) {
    random_stream r = random_for(1, "field", 0);
    const double half_side = 1.5 * sqrt(count);
    route_plan plan = route_plan_new();
    plan.minimize = AB_LENGTH;
    route_plan_add_stop(&plan, xy(-half_side - 2, -half_side - 2), NAN);
    route_plan_add_stop(&plan, xy(half_side + 2, half_side + 2), NAN);
    for (int i = 0; i < count; i++) {
        const ab_point centre = in_square(&r, half_side);
        const ab_obstacle disc = ab_circle(centre, uniform(&r, 0.5, 1.4));
        g_array_append_val(plan.obstacles, disc);
    }
    return plan;
}

static route_plan field_to_bend_through(int count) {
    route_plan plan = field_of_discs(count);
    plan.minimize = AB_ENERGY;
    plan.settings[AB_ROUTE_TENSION] = 0.5;
    return plan;
}

static route_plan slalom(int count) {
    random_stream r = random_for(1, "slalom", 0);
    route_plan plan = route_plan_new();
    plan.settings[AB_ROUTE_TENSION] = 1;
    for (int i = 0; i < count + 2; i++)
        route_plan_add_stop(&plan, xy(3 * i, uniform(&r, -2, 2)), NAN);
    return plan;
}

/* The two sides solve different problems, so all that they can agree on is that they did. */
static void large_solve(const void *work, double *out) {
    *out = isfinite(cost_of(&((const route_work *)work)->plan, NULL));
}

static void ten_small_solves(const void *work, double *out) {
    for (int i = 0; i < 10; i++)
        *out = isfinite(cost_of(&((const route_work *)work)->tenth, NULL));
}

static void race_growth(benchmark *b, const char *name, route_plan (*make)(int), int count) {
    route_work work = {make(count), make(count / 10), NULL};
    run_race(b->laps, (race){name, "ten of a tenth the size", large_solve, ten_small_solves, &work,
                             1, 0, 1, 1});
    route_plan_free(&work.plan);
    route_plan_free(&work.tenth);
}

void race_routes(benchmark *b) {
    race_warm_start(b, ROUTE_CABLE);
    race_warm_start(b, ROUTE_DISCS);
    race_growth(b, "shortest route, 1,000 discs", field_of_discs, 1000);
    race_growth(b, "route, 1,000 discs", field_to_bend_through, 1000);
    race_growth(b, "route, 50 vias", slalom, 50);
}
