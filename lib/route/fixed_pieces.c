#include "lib/route/fixed_pieces.h"

#include "lib/route/exact.h"
#include "lib/route/mesh.h"
#include "lib/route/miss.h"

#include <stdlib.h>

/* For each leg. Beyond so many pieces, free handles gain nothing. */
enum {
    MAX_FREE_PIECES = 16
};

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
    const ab_status status = ab_solve_exactly(solver);
    if (status == AB_NO_MEMORY)
        return false;
    found_route own = ab_judge_solution(
        solver, NULL, status == AB_OK ? 0 : goal->tuning->most_iterations * fabs(solver->residual));
    if (status == AB_OK)
        ab_take_loads(&solver->model, &own);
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
    /* A sharpness rules the handles, and one panel would miss the given length. */
    m->curve.has_long_pieces = goal->length > 0 && goal->sharpness > 0;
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
bool ab_cut_into_pieces(const route_solver *fine, const found_route *finest, found_route *found) {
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
        const found_route cut = ab_judge_solution(fine, parts, 0);
        *found = *finest;
        found->chain = cut.chain;
        found->cost = cut.cost;
    }
    free(parts);
    return is_whole;
}
