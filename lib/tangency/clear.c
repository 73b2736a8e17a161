/* Neither cost has a local minimum off the chord, so the best clear curve touches the circle. It is
 * a local minimum on the locus, or lies where the locus stops being clear: a second touch. */
#include "lib/tangency/solve.h"

#include "lib/core/vector.h"

/* A line's parameter is scanned from this far in to its inverse. */
#define LINE_REACH 0x1p60

static bool is_clear(const layout *plan, const candidate *curve) {
    return curve->value >= 0 && !ab_enters_disc(plan, curve, 0);
}

static bool is_clear_at(const layout *plan, size_t track, double parameter) {
    const candidate curve = ab_candidate_at(plan, track, parameter);
    return is_clear(plan, &curve);
}

/* Bisection ends on the clear side, so the answer does not penetrate. */
static candidate find_edge(const layout *plan, size_t track, double clear, double blocked) {
    for (int step = 0; step < 64; step++) {
        const double middle = (clear + blocked) / 2;
        if (is_clear_at(plan, track, middle))
            clear = middle;
        else
            blocked = middle;
    }
    return ab_candidate_at(plan, track, clear);
}

/* From `start` towards zero, in geometric steps that end at `floor`, or at zero itself. */
static void rank_edges(const layout *plan, size_t track, double start, double floor,
                       bool reaches_zero, ranking *ranks) {
    double outer = start;
    bool was_clear = is_clear_at(plan, track, outer);
    while (fabs(outer) > floor || (reaches_zero && outer != 0)) {
        const double inner = fabs(outer) > floor ? outer * M_SQRT1_2 : 0;
        if (is_clear_at(plan, track, inner) != was_clear) {
            ab_rank(ranks,
                    find_edge(plan, track, was_clear ? outer : inner, was_clear ? inner : outer));
            was_clear = !was_clear;
        }
        outer = inner;
    }
}

static void rank_clear_curves(const layout *plan, ranking *ranks) {
    ab_rank_minima(plan, is_clear, ranks);
    for (size_t i = 0; i < plan->track_count; i++) {
        const locus_track *track = &plan->tracks[i];
        if (i >= plan->arc_count) {
            rank_edges(plan, i, LINE_REACH, 1 / LINE_REACH, true, ranks);
            rank_edges(plan, i, -LINE_REACH, 1 / LINE_REACH, true, ranks);
        } else if (track->floor > 0) {
            rank_edges(plan, i, 1, track->floor, false, ranks);
        } else {
            rank_edges(plan, i, 1, track->settled / 64, true, ranks);
        }
    }
}

static bool chord_is_clear(const layout *plan) {
    const circle_view *view = &plan->circle;
    return plan->problem.obstacle.kind == AB_LINE || view->cut <= 0 || view->offset_x[0] >= 0 ||
           view->offset_x[1] <= 0;
}

/* An end on the obstacle is a contact, though not a tangent one. */
static ab_solution clear_chord(const layout *plan) {
    const ranking chord = {{ab_chord_candidate(plan)}, 1};
    ab_solution solution = ab_ranked_solution(plan, &chord, 0);
    if (!plan->chord_is_tangent) {
        const bool is_line = plan->problem.obstacle.kind == AB_LINE;
        const double first_gap = is_line ? plan->tracks[0].s0[0] : plan->circle.power[0];
        const double last_gap = is_line ? plan->tracks[0].s2[0] : plan->circle.power[1];
        solution.t = first_gap == 0 ? 0 : last_gap == 0 ? 1 : NAN;
        solution.contact = isnan(solution.t) ? NO_POINT : ab_quad_point(solution.curve, solution.t);
    }
    return solution;
}

static ab_solution solve_clear(const layout *plan) {
    const circle_view *view = &plan->circle;
    if (plan->problem.obstacle.kind == AB_CIRCLE && (view->power[0] < 0 || view->power[1] < 0))
        return ab_no_solution(AB_INFEASIBLE);
    if (chord_is_clear(plan))
        return clear_chord(plan);
    ranking ranks;
    ranks.count = 0;
    if (view->power[0] > 0 || view->power[1] > 0 || fabs(view->offset_y) > 4 * REAL_EPSILON)
        rank_clear_curves(plan, &ranks);
    if (ranks.count == 0)
        return ab_no_solution(AB_INFEASIBLE);
    ab_solution solution = ab_ranked_solution(plan, &ranks, 0);
    solution.crosses = false;
    return solution;
}

ab_status ab_tangency_clear(ab_tangency problem, ab_solution *solution) {
    if (!solution)
        return AB_INVALID;
    layout plan;
    const ab_status status = ab_lay_out(problem, true, &plan);
    *solution = status == AB_OK ? solve_clear(&plan) : ab_no_solution(status);
    return solution->status;
}
