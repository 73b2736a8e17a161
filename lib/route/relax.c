#include "lib/route/relax.h"

#include "lib/route/barriers.h"
#include "lib/route/mesh.h"

enum {
    MAX_ROUGH_ROUNDS = 12,
    MAX_ROUGH_GROWTH = 8,
    MAX_PAYMENTS = 40,
    MAX_STAGES = 40,
    MAX_STALLS = 7,
    MAX_FAILED_ROUNDS = 3,
    FIRST_FINE_PIECES = 12,
    FIRST_PIECES_WITH_RADIUS = 27
};

#define ROUGH_LEVEL 1e-3
#define GROWTH 1.52
#define PAYMENT 1.06

/* The weights of acceleration along the curve. */
#define ROUGH_EVENNESS 0.2
#define FINE_EVENNESS 0.02
#define LEAST_EVENNESS 1e-9

/* Under a least radius, uneven speed lets the curvature ripple between its samples. */
static double fine_evenness(const route_goal *goal) {
    return goal->min_radius > 0 ? 15 * FINE_EVENNESS : FINE_EVENNESS;
}

static list trace_of(const descent *d) {
    segment_chain cubics = {{0}, {0}};
    list trace = {0};
    ab_append_spline(&d->curve, &cubics);
    ab_trace_cubics(&cubics, &trace);
    chain_free(&cubics);
    return trace;
}

static size_t grown(size_t pieces) {
    const size_t more = (size_t)ceil(GROWTH * (double)pieces - 0.5);
    return more < AB_MAX_ROUTE_PIECES ? more : AB_MAX_ROUTE_PIECES;
}

/* A fit that crosses a stroke is tried again with more pieces. */
static ab_status refit(descent *d, list *trace, size_t pieces) {
    ab_status status = ab_descent_adopt(d, trace, pieces);
    for (int i = 0; i < MAX_FAILED_ROUNDS && status == AB_NOT_CONVERGED; i++) {
        pieces = grown(pieces);
        status = ab_descent_adopt(d, trace, pieces);
    }
    return status;
}

/* A shape that settles far inside the least radius has a cusp, which more pieces do not open. */
static ab_status finish_roughly(descent *d) {
    const ab_status status = ab_descend(d, ROUGH_LEVEL);
    if (status == AB_NO_MEMORY)
        return status;
    return isfinite(d->value.merit) && d->value.radius_gap > -0.5 ? AB_OK : AB_NOT_CONVERGED;
}

/* New knots follow the shape, and undo the uneven speed that its change has left. */
static ab_status renew_knots(descent *d, size_t pieces) {
    list trace = trace_of(d);
    const ab_status status = refit(d, &trace, pieces);
    ab_list_free(&trace);
    return status;
}

/* Among strokes a cable is paid out by degrees, since all its slack at once would ram it into one.
 */
static ab_status pay_out(descent *d) {
    ab_status status = AB_OK;
    for (int i = 0; i < MAX_PAYMENTS && d->goal->scene->has_walls && status != AB_NO_MEMORY &&
                    PAYMENT * d->value.length < d->goal->length;
         i++) {
        d->terms.length = PAYMENT * d->value.length;
        status = ab_descend(d, FIRST_LEVEL);
        if (status != AB_NO_MEMORY)
            status = renew_knots(d, d->curve.piece_count);
    }
    d->terms.length = d->goal->length;
    return status == AB_NO_MEMORY ? status : ab_descend(d, FIRST_LEVEL);
}

/* A curve that is jammed against a stroke fits only with ever more pieces, and is given up. */
ab_status ab_relax_roughly(descent *d) {
    const size_t most_pieces = MAX_ROUGH_GROWTH * d->curve.piece_count;
    double before = INFINITY;
    ab_status status = pay_out(d);
    for (int round = 0; round < MAX_ROUGH_ROUNDS && status != AB_NO_MEMORY && *d->effort != 0 &&
                        d->curve.piece_count <= most_pieces;
         round++) {
        const bool is_settled = status == AB_OK && fabs(ab_descent_cost(d) / before - 1) <= 0.01;
        before = ab_descent_cost(d);
        d->terms.evenness = ROUGH_EVENNESS;
        if (is_settled || (status == AB_OK && before == 0))
            return finish_roughly(d);
        status =
            renew_knots(d, round % 3 == 2 ? grown(d->curve.piece_count) : d->curve.piece_count);
        if (status != AB_NO_MEMORY)
            status = ab_descend(d, FIRST_LEVEL);
    }
    return status == AB_NO_MEMORY ? status : AB_NOT_CONVERGED;
}

/* The Gauss rule and the samples of the radius aim off by what they missed. */
static void tighten(descent *d, route_verdict verdict) {
    const route_goal *goal = d->goal;
    merit_terms *terms = &d->terms;
    if (goal->length > 0)
        terms->length = goal->length + (d->value.length - verdict.length);
    for (size_t i = 0; i < d->curve.pin_count && !verdict.meets_stops; i++)
        d->curve.pins[i].stiffness *= 2;
    if (!verdict.is_clear || d->value.radius_gap < 0)
        d->squeeze /= 10;
    if (!verdict.is_clear && terms->parts < MAX_PARTS)
        terms->parts *= 2;
    if (verdict.min_radius < goal->min_radius && d->value.radius_gap >= 0)
        terms->min_radius *=
            1 + smaller(1.2 * (goal->min_radius / verdict.min_radius - 1), 0.1) + 1e-8;
}

/* Keeps the curve if it is feasible, in place of any before it. */
static route_verdict offer(const descent *d, segment_chain *kept, route_verdict *kept_verdict) {
    segment_chain cubics = {{0}, {0}};
    ab_append_spline(&d->curve, &cubics);
    const route_verdict verdict = ab_judge_cubics(d->goal, &cubics);
    chain_free(verdict.is_feasible ? kept : &cubics);
    if (verdict.is_feasible) {
        *kept = cubics;
        *kept_verdict = verdict;
    }
    return verdict;
}

/* Lowers the barriers until they hardly add to the cost, and then tightens whatever the exact curve
 * still breaks. If that fails, a feasible curve from a stage that stalled will do. */
static ab_status converge(descent *d, double least_evenness, segment_chain *cubics,
                          route_verdict *kept) {
    const double allowed = 0.15 * d->goal->tolerance;
    double level = d->level;
    int stalls = 0;
    for (int stage = 0; stage < MAX_STAGES && stalls < MAX_STALLS && *d->effort != 0; stage++) {
        const bool is_low = level <= 2 * allowed && d->terms.barrier * d->value.barrier_count <=
                                                        allowed * ab_descent_cost(d) + 1e-15;
        if (is_low && d->terms.evenness <= least_evenness) {
            const route_verdict verdict = offer(d, cubics, kept);
            if (verdict.is_feasible)
                return AB_OK;
            tighten(d, verdict);
        }
        level /= is_low ? 1 : 10;
        d->terms.evenness = larger(d->terms.evenness / 30, least_evenness);
        const ab_status status = ab_descend(d, level);
        if (status == AB_NO_MEMORY)
            return status;
        if (status != AB_OK) {
            stalls++;
            offer(d, cubics, kept);
        }
    }
    return kept->is_feasible ? AB_OK : AB_NOT_CONVERGED;
}

/* Replaces the trace by the new curve's, from while the barriers still hold it off the obstacles.
 */
static ab_status try_pieces(descent *d, list *trace, size_t pieces, segment_chain *cubics,
                            route_verdict *verdict) {
    const bool is_fixed = d->goal->pieces == pieces;
    d->level = ROUGH_LEVEL;
    d->squeeze = 1;
    d->terms.min_radius = d->goal->min_radius;
    d->terms.evenness = fine_evenness(d->goal);
    ab_status status = is_fixed ? ab_descent_adopt(d, trace, pieces) : refit(d, trace, pieces);
    if (status != AB_OK || ab_descend(d, ROUGH_LEVEL) == AB_NO_MEMORY)
        return status == AB_OK ? AB_NO_MEMORY : status;
    ab_list_free(trace);
    *trace = trace_of(d);
    return converge(
        d, is_fixed && pieces <= FIRST_FINE_PIECES ? LEAST_EVENNESS : fine_evenness(d->goal),
        cubics, verdict);
}

static size_t first_pieces(const descent *d) {
    size_t pieces = d->goal->min_radius > 0 ? FIRST_PIECES_WITH_RADIUS : FIRST_FINE_PIECES;
    while (pieces < d->curve.piece_count && pieces < AB_MAX_ROUTE_PIECES)
        pieces = grown(pieces);
    return pieces;
}

/* The error falls as the cube of the pieces or faster, so what is left after a round is under half
 * of what it gained. */
ab_status ab_relax_fully(descent *d, segment_chain *best, double *cost) {
    const size_t fixed = d->goal->pieces;
    size_t pieces = first_pieces(d);
    list trace = trace_of(d);
    ab_status status = AB_NOT_CONVERGED;
    bool is_done = false;
    *cost = INFINITY;
    for (int failures = 0; !is_done && failures < MAX_FAILED_ROUNDS && status != AB_NO_MEMORY;) {
        segment_chain cubics = {{0}, {0}};
        route_verdict verdict = {.cost = INFINITY};
        pieces = fixed > 0 && pieces > fixed ? fixed : pieces;
        status = try_pieces(d, &trace, pieces, &cubics, &verdict);
        const bool counts = status == AB_OK && (fixed == 0 || cubics.segments.count == fixed);
        is_done = counts && (fixed > 0 || fabs(verdict.cost - *cost) <=
                                              d->goal->tolerance * verdict.cost + 1e-18);
        failures += status != AB_OK || pieces == AB_MAX_ROUTE_PIECES;
        if (counts && verdict.cost < *cost) {
            chain_free(best);
            *best = cubics;
            *cost = verdict.cost;
        } else {
            chain_free(&cubics);
        }
        pieces = grown(pieces > d->curve.piece_count ? pieces : d->curve.piece_count);
    }
    ab_list_free(&trace);
    if (status == AB_NO_MEMORY)
        return status;
    return *cost < INFINITY ? AB_OK : AB_NOT_CONVERGED;
}
