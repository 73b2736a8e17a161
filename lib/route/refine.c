#include "lib/route/refine.h"

#include "lib/route/loads.h"
#include "lib/route/mesh.h"
#include "lib/route/miss.h"
#include "lib/route/sharpness.h"

#include <stdlib.h>

/* Shares of the tolerance: for the solver's residual, and for each of the two margins. */
#define RESIDUAL_SHARE 0.01
#define MARGIN_SHARE 0.02

/* Halving the pieces divides the error by at least 4, so a third of the change is left at most. */
#define LEFT_AFTER_HALVING (1.0 / 3)

/* Relative. The loads are refined until halving the pieces changes them by less. */
#define LOAD_TOLERANCE 3e-4

enum {
    MAX_LEVELS = 14,
    MAX_LOAD_LEVELS = 3,
    MAX_FAILED_LEVELS = 3,
    MAX_FREE_PIECES = 16 /* for each leg, beyond which free handles gain nothing */
};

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
static ab_status solve_exactly(route_solver *solver) {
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
static double rounding_share(const spline *curve) {
    double most = 0;
    for (size_t first = 0, last = 1; last < curve->nodes.count; last++) {
        most = larger(most, (double)(last - first));
        first = is_stop(curve, last) ? last : first;
    }
    return 1e-18 * most * most * most * most;
}

/* Piece i is cut into parts[i], or is left whole if that is NULL. */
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

static found_route judged(const route_solver *solver, const size_t *parts, double mesh_error) {
    const route_model *m = &solver->model;
    found_route found = {chain_of(&m->curve, parts), .error = mesh_error + fabs(solver->residual)};
    found.cost = ab_exact_cost(m->goal, &found.chain);
    found.error += rounding_share(&m->curve) * solver->merit +
                   m->gap_margin * price_of_margin(m, false) +
                   m->radius_margin * price_of_margin(m, true);
    return found;
}

/* For a model that has converged. */
static void take_loads(const route_model *m, found_route *found) {
    if (m->goal->wants_loads && isfinite(found->cost))
        found->has_loads = ab_loads_of_model(m, found->loads);
}

/* How much of the cost lies in the change of curvature from the one piece to the other. */
static double change_between(const route_model *m, const spline *before, size_t index) {
    const spline_piece pieces[] = {piece_of(before, index), piece_of(&m->curve, index)};
    double change = 0;
    for (int end = 0; end <= 1; end++) {
        const double gap =
            fabs(point_of_piece(pieces, end).curvature - point_of_piece(pieces + 1, end).curvature);
        change += pieces[0].chord * gap * (gap + fabs(m->tension) * m->goal->min_radius);
    }
    return change;
}

/* Shares the gain out by the change, and marks each piece that has more than its share of the
 * tolerance. Returns the gain of the others. */
static double mark_pieces(const route_model *m, const spline *before, double gain, size_t *parts) {
    const size_t count = piece_count(before);
    const double allowed =
        m->goal->tolerance * cost_of_measures(m->goal, m->measures) / (double)count;
    double total = 0;
    double unmarked = 0;
    for (size_t i = 0; i < count; i++)
        total += change_between(m, before, i);
    for (size_t i = 0; i < count; i++) {
        const double own = gain * change_between(m, before, i) / total;
        parts[i] = own < allowed / 2 ? 1 : 2;
        unmarked += parts[i] == 1 ? own : 0;
    }
    return unmarked;
}

typedef struct {
    route_solver *solver;
    size_t *parts; /* for the next level */
    spline before;
    ab_status status;
    int failures;
    double gain;    /* of the last level */
    double settled; /* the gain in pieces that have not been split since */
} refinement;

/* Marks the pieces whose sharpness strays too far from its mean. Returns whether there are any. */
static bool mark_sharp_pieces(const route_model *m, size_t *parts) {
    const double limit = m->goal->sharpness * (1 + SHARPNESS_SLACK);
    bool has_any = false;
    for (size_t i = 0; m->goal->sharpness > 0 && i < piece_count(&m->curve); i++) {
        const spline_piece piece = piece_of(&m->curve, i);
        const bool is_sharp = ab_sharpness_bound(segment_of_piece(&piece), limit) > limit;
        has_any = has_any || is_sharp;
        if (is_sharp && parts)
            parts[i] = 2;
    }
    return has_any;
}

/* Without a gain to go by, every piece is split. */
static bool plan_splits(refinement *r) {
    const route_model *m = &r->solver->model;
    const bool everywhere = !isfinite(r->gain) || r->gain <= m->goal->tolerance * r->solver->merit;
    free(r->parts);
    r->parts = malloc(piece_count(&m->curve) * sizeof *r->parts);
    for (size_t i = 0; r->parts && i < piece_count(&m->curve); i++)
        r->parts[i] = 2;
    if (r->parts)
        r->settled = everywhere ? 0 : r->settled + mark_pieces(m, &r->before, r->gain, r->parts);
    if (r->parts)
        mark_sharp_pieces(m, r->parts);
    return r->parts != NULL;
}

static void solve_next_level(refinement *r) {
    route_model *m = &r->solver->model;
    const double merit = r->status == AB_OK ? r->solver->merit : INFINITY;
    if (!plan_splits(r)) {
        r->status = AB_NO_MEMORY;
        return;
    }
    ab_recut(&m->curve, &m->constraints, r->parts);
    ab_copy_spline(&m->curve, &r->before);
    r->status = r->before.nodes.has_failed ? AB_NO_MEMORY : solve_exactly(r->solver);
    r->gain = r->status == AB_OK ? fabs(merit - r->solver->merit) : INFINITY;
}

/* The later route's error also bounds the earlier one's. Returns whether to go on. */
static bool judge_level(refinement *r, double bound, found_route *found) {
    const route_model *m = &r->solver->model;
    const found_route latest = judged(r->solver, NULL, LEFT_AFTER_HALVING * (r->gain + r->settled));
    const double enough = larger(m->goal->tolerance, rounding_share(&m->curve)) * latest.cost;
    r->failures += r->status != AB_OK || (!isfinite(latest.cost) && !mark_sharp_pieces(m, NULL));
    if (isfinite(latest.cost))
        found->error = smaller(found->error, latest.error + larger(found->cost - latest.cost, 0));
    ab_keep_cheaper(found, latest);
    if (r->status == AB_OK && isfinite(latest.cost))
        take_loads(m, found);
    return !(isfinite(latest.cost) && (r->gain <= enough || latest.cost - 2 * r->gain > bound));
}

static double change_of_loads(const ab_route_load before[2], const ab_route_load after[2],
                              double length) {
    double change = 0;
    for (size_t end = 0; end < 2; end++) {
        const double own = hypot(distance(before[end].force, after[end].force),
                                 (before[end].moment - after[end].moment) / length);
        const double size = hypot(norm(after[end].force), after[end].moment / length);
        change = larger(change, own / size);
    }
    return change;
}

/* Beside a contact the loads converge more slowly than the cost. The route stays as it is. */
static void settle_loads(refinement *r, found_route *found) {
    const route_model *m = &r->solver->model;
    double change = INFINITY;
    for (int level = 0;
         level < MAX_LOAD_LEVELS && change > LOAD_TOLERANCE && r->status == AB_OK &&
         has_work_left(r->solver) && 2 * piece_count(&m->curve) <= AB_MAX_ROUTE_PIECES;
         level++) {
        const ab_route_load before[] = {found->loads[0], found->loads[1]};
        r->gain = INFINITY;
        solve_next_level(r);
        if (r->status == AB_OK)
            take_loads(m, found);
        change = change_of_loads(before, found->loads, m->measures.length);
    }
}

static bool refine_to_tolerance(route_solver *solver, double bound, found_route *found) {
    const route_model *m = &solver->model;
    if (m->goal->sharpness > 0)
        ab_grade_towards_curvatures(m->goal, &solver->model.curve, &solver->model.constraints);
    refinement r = {solver, .status = solve_exactly(solver), .gain = INFINITY};
    bool goes_on = r.status != AB_NO_MEMORY;
    route_clock *clock = m->goal->scene->clock;
    found_route spare =
        r.status == AB_OK && clock->limit > 0 ? judged(solver, NULL, INFINITY) : NO_ROUTE;
    for (int level = 0;
         goes_on && level < MAX_LEVELS && has_work_left(solver) && r.failures < MAX_FAILED_LEVELS &&
         2 * piece_count(&m->curve) <= AB_MAX_ROUTE_PIECES;
         level++) {
        solve_next_level(&r);
        goes_on = r.status != AB_NO_MEMORY && judge_level(&r, bound, found);
    }
    if (found->has_loads && found->cost < bound && m->goal->pieces == 0)
        settle_loads(&r, found);
    if (r.status == AB_OK && !r.parts)
        *found = judged(solver, NULL, INFINITY);
    if (!isfinite(found->cost) && clock->has_cut_work)
        ab_keep_cheaper(found, spare);
    else
        chain_free(&spare.chain);
    ab_list_free(&r.before.nodes);
    free(r.parts);
    return r.status != AB_NO_MEMORY;
}

/* Gives each leg its share of the pieces, and at least one. Within a leg they are spread as evenly
 * over the present ones as can be. The shift, from 0 to 1, decides how each share is rounded. */
static void share_out(const spline *curve, size_t legs, size_t wanted, double shift,
                      size_t *parts) {
    const size_t count = piece_count(curve);
    for (size_t first = 0, end = 1; end <= count; end++) {
        if (!is_stop(curve, end))
            continue;

        const double spare = (double)(wanted - legs) / (double)count;
        const size_t own = 1 +
                           (end == count ? wanted - legs : (size_t)(spare * (double)end + shift)) -
                           (size_t)(spare * (double)first + shift);
        const size_t had = end - first;
        for (size_t k = 0; k < had; k++)
            parts[first + k] = (own * (k + 1) + had - 1) / had - (own * k + had - 1) / had;
        first = end;
    }
}

/* The rule's handles would be far too long on a piece that turns by much. */
static void free_handles(spline *curve) {
    curve->has_free_handles = true;
    for (size_t i = 0; i < piece_count(curve); i++) {
        const double longest = piece_of(curve, i).chord;
        node_of(curve, i)->after = smaller(node_of(curve, i)->after, longest);
        node_of(curve, i + 1)->before = smaller(node_of(curve, i + 1)->before, longest);
    }
}

static bool solve_and_offer(route_solver *solver, found_route *found) {
    const route_goal *goal = solver->model.goal;
    const ab_status status = solve_exactly(solver);
    if (status == AB_NO_MEMORY)
        return false;
    found_route own = judged(
        solver, NULL, status == AB_OK ? 0 : goal->tuning->most_iterations * fabs(solver->residual));
    if (status == AB_OK)
        take_loads(&solver->model, &own);
    if (!isfinite(own.cost))
        ab_note_miss(goal, &own.chain);
    ab_keep_cheaper(found, own);
    return true;
}

/* It works on a copy of the solver. Under a sharpness, free handles often fail to converge. */
static bool try_fewer_pieces(const route_solver *fine, const size_t *parts, found_route *found) {
    const route_goal *goal = fine->model.goal;
    const bool are_few = goal->pieces <= MAX_FREE_PIECES * goal->leg_count;
    route_solver solver = ab_solver_new(goal, (spline){.has_free_handles = false});
    route_model *m = &solver.model;
    m->measures = fine->model.measures;
    ab_copy_spline(&fine->model.curve, &m->curve);
    for (size_t j = 0; j < fine->model.constraints.count; j++)
        LIST_PUSH(&m->constraints, LIST_AT(fine->model.constraints, constraint, j));
    bool is_whole = !m->curve.nodes.has_failed;
    if (is_whole)
        ab_recut(&m->curve, &m->constraints, parts);
    if (is_whole && (!are_few || goal->sharpness > 0))
        is_whole = solve_and_offer(&solver, found);
    if (is_whole && are_few) {
        free_handles(&m->curve);
        is_whole = solve_and_offer(&solver, found);
    }
    ab_model_free(m);
    return is_whole;
}

/* Among several legs, a few pieces are shared out in more than one way. */
static bool cut_into_pieces(const route_solver *fine, const found_route *finest,
                            found_route *found) {
    static const double shifts[] = {0.5, 0.01, 0.99};
    const spline *curve = &fine->model.curve;
    const route_goal *goal = fine->model.goal;
    const bool are_fewer = goal->pieces < piece_count(curve);
    size_t *parts = malloc(piece_count(curve) * sizeof *parts);
    bool is_whole = parts != NULL;
    for (size_t i = 0; is_whole && are_fewer && i < (goal->leg_count > 1 ? COUNT(shifts) : 1);
         i++) {
        share_out(curve, goal->leg_count, goal->pieces, shifts[i], parts);
        is_whole = try_fewer_pieces(fine, parts, found);
    }
    if (is_whole && !are_fewer) {
        for (size_t i = 0, count = piece_count(curve); i < count; i++)
            parts[i] = goal->pieces * (i + 1) / count - goal->pieces * i / count;
        const found_route cut = judged(fine, parts, 0);
        *found = *finest;
        found->chain = cut.chain;
        found->cost = cut.cost;
    }
    free(parts);
    return is_whole;
}

bool ab_refine_route(route_solver *solver, double bound, found_route *found) {
    if (solver->model.goal->pieces == 0)
        return refine_to_tolerance(solver, bound, found);
    found_route fine = NO_ROUTE;
    const bool is_whole = refine_to_tolerance(solver, bound, &fine) &&
                          (!isfinite(fine.cost) || cut_into_pieces(solver, &fine, found));
    chain_free(&fine.chain);
    return is_whole;
}
