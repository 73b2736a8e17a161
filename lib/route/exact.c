#include "lib/route/exact.h"

#include "lib/route/loads.h"
#include "lib/route/miss.h"

/* Shares of the tolerance: for the solver's residual, and for each of the two margins. */
#define RESIDUAL_SHARE 0.01
#define MARGIN_SHARE 0.02

/* What a margin of 1 would cost, by the multipliers. */
static double price_of_margin(const route_model *m, bool of_radius) {
    double price = 0;
    for (size_t i = 0; i < m->constraints.count; i++) {
        const constraint *c = &LIST_AT(m->constraints, constraint, i);
        if (!is_about_sharpness(c) && (c->kind == WITHIN_CURVATURE) == of_radius)
            price += c->multiplier * (of_radius ? c->radius : 1);
    }
    return price;
}

/* A gap between two obstacles may have no room for a margin. */
ab_status ab_solve_exactly(route_solver *solver) {
    route_model *m = &solver->model;
    const double share = MARGIN_SHARE * smaller(m->goal->tolerance, DEFAULT_ROUTE_TOLERANCE);
    const double cost = cost_of_measures(m->goal, m->measures);
    m->has_joints = !m->goal->may_step;
    m->gap_margin = share / larger(price_of_margin(m, false) / cost, 1 / m->goal->shortest);
    m->radius_margin = share / larger(price_of_margin(m, true) / cost, 1);
    const double accuracy = RESIDUAL_SHARE * m->goal->tolerance;
    const ab_status status = ab_solver_run(solver, FIXED_MESH, accuracy, INFINITY);
    if (status != AB_INFEASIBLE || !has_obstacles(m->goal->scene))
        return status;
    m->gap_margin = 0;
    return ab_solver_run(solver, FIXED_MESH, accuracy, INFINITY);
}

/* The condition of the solver's equations grows as the fourth power of a leg's pieces. This share
 * of the cost may hide in their rounding. */
double ab_rounding_share(const spline *curve) {
    double most = 0;
    for (size_t first = 0, last = 1; last < curve->nodes.count; last++) {
        most = larger(most, (double)(last - first));
        first = is_stop(curve, last) ? last : first;
    }
    return 1e-18 * most * most * most * most;
}

static segment_chain chain_of(const spline *curve, const size_t *parts) {
    segment_chain chain = {{0}, {0}};
    for (size_t i = 0; i < piece_count(curve); i++) {
        const spline_node *ends = node_of(curve, i);
        ab_cubic rest = {ends[0].at, along(ends[0].at, ends[0].direction, ends[0].after),
                         along(ends[1].at, ends[1].direction, -ends[1].before), ends[1].at};
        for (size_t left = parts ? parts[i] : 1; left > 1; left--) {
            ab_cubic first;
            ab_cubic_split(rest, 1 / (double)left, &first, &rest);
            chain_append(&chain, ab_cubic_segment(first), ends->leg);
        }
        chain_append(&chain, ab_cubic_segment(rest), ends->leg);
    }
    return chain;
}

void ab_note_miss_of(const route_solver *solver) {
    segment_chain chain = chain_of(&solver->model.curve, NULL);
    ab_note_miss(solver->model.goal, &chain);
    chain_free(&chain);
}

found_route ab_judge_solution(const route_solver *solver, const size_t *parts, double mesh_error) {
    const route_model *m = &solver->model;
    found_route found = {chain_of(&m->curve, parts), .error = mesh_error + fabs(solver->residual)};
    found.cost = ab_exact_cost(m->goal, &found.chain);
    found.error += ab_rounding_share(&m->curve) * solver->merit +
                   m->gap_margin * price_of_margin(m, false) +
                   m->radius_margin * price_of_margin(m, true);
    return found;
}

void ab_take_loads(const route_model *m, found_route *found) {
    if (m->goal->wants_loads && isfinite(found->cost))
        found->has_loads = ab_loads_of_model(m, found->loads);
}
