#include "lib/route/refine.h"

#include "lib/route/exact.h"
#include "lib/route/fixed_pieces.h"
#include "lib/route/mesh.h"
#include "lib/route/sharpness.h"

#include <stdlib.h>
#include <string.h>

/* Halving the pieces divides the error by at least 4, so a third of the change is left at most. */
#define LEFT_AFTER_HALVING (1.0 / 3)

/* Relative. The loads are refined until halving the pieces changes them by less. */
#define LOAD_TOLERANCE 3e-4

enum {
    MAX_LEVELS = 14,
    MAX_LOAD_LEVELS = 3,
    MAX_FAILED_LEVELS = 3
};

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
    ab_route_load latest_loads[2], best_loads[2];
    double least_change; /* of the loads, from one level to the next */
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
    if (!r->parts)
        return false;
    for (size_t i = 0; i < piece_count(&m->curve); i++)
        r->parts[i] = 2;
    r->settled = everywhere ? 0 : r->settled + mark_pieces(m, &r->before, r->gain, r->parts);
    mark_sharp_pieces(m, r->parts);
    return true;
}

/* A cable under the compression P buckles with the wave number sqrt(P). A piece of half a wave has
 * its inflection in the middle, where a joint gains nothing. So a gain tells of the error only if
 * the halves are well below a quarter wave. */
static bool resolves_buckling(const route_model *m) {
    for (size_t i = 0; m->tension < 0 && i < piece_count(&m->curve); i++)
        if (piece_of(&m->curve, i).chord * sqrt(-m->tension) > 1)
            return false;
    return true;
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
    r->status = r->before.nodes.has_failed ? AB_NO_MEMORY : ab_solve_exactly(r->solver);
    const bool is_telling = r->status == AB_OK && resolves_buckling(m);
    r->gain = is_telling ? fabs(merit - r->solver->merit) : INFINITY;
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

/* Under a sharpness, rounding spoils the multipliers of a fine mesh long before its cost. So the
 * loads stay those of the level that changed them least. Returns this level's change. */
static double renew_loads(refinement *r, found_route *found) {
    const route_model *m = &r->solver->model;
    ab_take_loads(m, found);
    const double change = change_of_loads(r->latest_loads, found->loads, m->measures.length);
    memcpy(r->latest_loads, found->loads, sizeof found->loads);
    if (m->goal->sharpness > 0 && change > r->least_change) {
        memcpy(found->loads, r->best_loads, sizeof found->loads);
    } else {
        memcpy(r->best_loads, found->loads, sizeof found->loads);
        r->least_change = change;
    }
    return change;
}

/* The later route's error also bounds the earlier one's. Returns whether to go on. */
static bool judge_level(refinement *r, double bound, found_route *found) {
    const route_model *m = &r->solver->model;
    const found_route latest =
        ab_judge_solution(r->solver, NULL, LEFT_AFTER_HALVING * (r->gain + r->settled));
    const double enough = larger(m->goal->tolerance, ab_rounding_share(&m->curve)) * latest.cost;
    r->failures += r->status != AB_OK || (!isfinite(latest.cost) && !mark_sharp_pieces(m, NULL));
    if (isfinite(latest.cost))
        found->error = smaller(found->error, latest.error + larger(found->cost - latest.cost, 0));
    ab_keep_cheaper(found, latest);
    if (r->status == AB_OK && isfinite(latest.cost))
        renew_loads(r, found);
    return !(isfinite(latest.cost) && (r->gain <= enough || latest.cost - 2 * r->gain > bound));
}

/* Beside a contact the loads converge more slowly than the cost. The route stays as it is. */
static void settle_loads(refinement *r, found_route *found) {
    const route_model *m = &r->solver->model;
    double change = INFINITY;
    for (int level = 0;
         level < MAX_LOAD_LEVELS && change > LOAD_TOLERANCE && r->status == AB_OK &&
         has_work_left(r->solver) && 2 * piece_count(&m->curve) <= AB_MAX_ROUTE_PIECES;
         level++) {
        r->gain = INFINITY;
        solve_next_level(r);
        if (r->status == AB_OK)
            change = renew_loads(r, found);
    }
}

static bool refine_to_tolerance(route_solver *solver, double bound, found_route *found) {
    const route_model *m = &solver->model;
    if (m->goal->sharpness > 0)
        ab_grade_towards_curvatures(m->goal, &solver->model.curve, &solver->model.constraints);
    refinement r = {solver, .status = ab_solve_exactly(solver), .gain = INFINITY,
                    .least_change = INFINITY};
    bool goes_on = r.status != AB_NO_MEMORY;
    route_clock *clock = m->goal->scene->clock;
    found_route spare = r.status == AB_OK && clock->limit > 0
                            ? ab_judge_solution(solver, NULL, INFINITY)
                            : NO_ROUTE;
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
        *found = ab_judge_solution(solver, NULL, INFINITY);
    if (!isfinite(found->cost) && clock->has_cut_work)
        ab_keep_cheaper(found, spare);
    else
        chain_free(&spare.chain);
    ab_list_free(&r.before.nodes);
    free(r.parts);
    return r.status != AB_NO_MEMORY;
}

bool ab_refine_route(route_solver *solver, double bound, found_route *found) {
    if (solver->model.goal->pieces == 0)
        return refine_to_tolerance(solver, bound, found);
    found_route fine = NO_ROUTE;
    const bool is_whole = refine_to_tolerance(solver, bound, &fine) &&
                          (!isfinite(fine.cost) || ab_cut_into_pieces(solver, &fine, found));
    chain_free(&fine.chain);
    return is_whole;
}
