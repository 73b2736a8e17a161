/* Routes. The inputs are those of a witness_shape, and the variant is the scene's features. */
#include "validate/checks/witness.h"
#include "validate/search/subject.h"

#define ROUTE_SECONDS 5.0

enum {
    TENSION = WITNESS_WAVES,
    GAP,
    SEED,
    WITNESS_INPUTS
};

static route_plan scene_in(const search_subject *s, const double *n, double *cost) {
    witness_shape shape = {.tension = n[TENSION], .gap = n[GAP], .seed = floor(n[SEED])};
    memcpy(shape.waves, n, sizeof shape.waves);
    return witness_scene(shape, (unsigned)s->variant, cost);
}

static input_list start_witness(const search_subject *s, random_stream *r) {
    (void)s;
    const witness_shape shape = random_witness(r);
    input_list list = {{[TENSION] = shape.tension, [GAP] = shape.gap, [SEED] = shape.seed}};
    memcpy(list.n, shape.waves, sizeof shape.waves);
    return list;
}

/* A witness bends enough to give a cable slack, and its ends stay apart. */
static double witness_effort(const search_subject *s, const double *n) {
    double most = 0;
    double cost = 0;
    for (size_t k = 0; k < WITNESS_WAVES; k++)
        most = larger(most, fabs(n[k]));
    if (!(most >= 0.01 && most <= 1 && n[TENSION] >= 0.01 && n[TENSION] <= 100 && n[GAP] >= 0.005 &&
          n[GAP] <= 1 && n[SEED] >= 0 && n[SEED] < 1e15))
        return 0;
    route_plan plan = scene_in(s, n, &cost);
    const double apart = norm(g_array_index(plan.stops, given_stop, plan.stops->len - 1).at);
    route_plan_free(&plan);
    return apart > 1e-3 ? 25 : 0;
}

/* A breach counts as many times its own bound. */
static double witness_error(const search_subject *s, const double *n) {
    double cost = 0;
    route_plan plan = scene_in(s, n, &cost);
    const witness_errors errors = try_witness_scene(&plan, cost);
    route_plan_free(&plan);
    return larger(errors.excess, errors.breach * ROUTE_COST_BOUND / ROUTE_BREACH_BOUND);
}

static double solve_scene(const search_subject *s, const double *n) {
    double cost = 0;
    route_plan plan = scene_in(s, n, &cost);
    ab_route_result *result = NULL;
    route_plan_solve(&plan, NULL, &result);
    cost = ab_route_cost(result);
    ab_route_result_free(result);
    route_plan_free(&plan);
    return cost;
}

#define ROUTE_SUBJECT(name, features)                                                              \
    {                                                                                              \
        name, features, WITNESS_INPUTS, ROUTE_COST_BOUND, ROUTE_SECONDS, start_witness,            \
            witness_effort, witness_error, solve_scene                                             \
    }

const search_subject route_subjects[] = {
    ROUTE_SUBJECT("route_among_discs", WITH_DISCS | WITH_VIAS),
    ROUTE_SUBJECT("route_of_least_radius", WITH_DISCS | WITH_RADIUS),
    ROUTE_SUBJECT("route_of_cable", WITH_WALLS | WITH_LENGTH),
    {.name = NULL}};
