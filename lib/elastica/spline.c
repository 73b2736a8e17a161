/* A C1 spline near elastica. Each piece's residual depends on the handles at its two knots alone,
 * so dynamic programming finds the best choice from a grid at every knot. The grids then shrink. */
#include "lib/core/vector.h"

#include <arcbend/projection.h>

#include <stdlib.h>

enum {
    CHOICES = 9,
    MIDDLE = CHOICES / 2,
    MAX_PASSES = 80
};

/* The range of a handle, in chords of the shorter piece at its knot. */
#define SHORTEST_HANDLE 0.12
#define LONGEST_HANDLE 1.5

/* The most that a joint may turn, in radians. */
#define SMOOTH_TURN 1e-6

/* A straight piece has no residual, whatever its handles. This keeps them where they were. */
#define CHANGE_PENALTY 1e-7

#define FINEST_STEP 1e-6

/* Handles are given by the logarithms of their lengths. */
typedef struct {
    ab_point at, way;
    double given, low, high;
    double handle, best;
    double costs[CHOICES][CHOICES]; /* of the piece that ends here, by its first and last choice */
    int before[CHOICES];            /* the best choice at the knot before, for each choice here */
} knot;

/* A closed spline has its first knot again at its end. */
typedef struct {
    knot *knots;
    size_t pieces;
    bool is_closed;
} spline;

static ab_cubic piece_between(const knot *first, double leaving, double arriving) {
    const knot *last = first + 1;
    return (ab_cubic){first->at, along(first->at, first->way, exp(leaving)),
                      along(last->at, last->way, -exp(arriving)), last->at};
}

static double choice_at(const knot *k, int choice, double step) {
    return clamp(k->handle + (choice - MIDDLE) * step, k->low, k->high);
}

static void price_piece(knot *first, double step) {
    knot *last = first + 1;
    for (int i = 0; i < CHOICES * CHOICES; i++) {
        const double leaving = choice_at(first, i / CHOICES, step);
        const double arriving = choice_at(last, i % CHOICES, step);
        const double residual = ab_cubic_residual(piece_between(first, leaving, arriving));
        const double change = pow(leaving - first->given, 2) + pow(arriving - last->given, 2);
        last->costs[i / CHOICES][i % CHOICES] =
            isnan(residual) ? INFINITY : residual * residual + CHANGE_PENALTY * change;
    }
}

static void advance(knot *k, double totals[CHOICES]) {
    double next[CHOICES];
    for (int here = 0; here < CHOICES; here++) {
        int best = MIDDLE;
        for (int i = 0; i < CHOICES; i++)
            best = totals[i] + k->costs[i][here] < totals[best] + k->costs[best][here] ? i : best;
        k->before[here] = best;
        next[here] = totals[best] + k->costs[best][here];
    }
    for (int i = 0; i < CHOICES; i++)
        totals[i] = next[i];
}

/* The least cost with this choice at the last knot. */
static double cost_to(const spline *s, int last) {
    double totals[CHOICES];
    for (int i = 0; i < CHOICES; i++)
        totals[i] = s->is_closed && i != last ? INFINITY : 0;
    for (size_t i = 1; i <= s->pieces; i++)
        advance(&s->knots[i], totals);
    return totals[last];
}

/* Moves every handle to its best choice, and returns whether one went to the edge of its grid. */
static bool choose_handles(const spline *s, double step, double *cost) {
    int choice = MIDDLE;
    bool is_at_edge = false;
    for (size_t i = 0; i < s->pieces; i++)
        price_piece(&s->knots[i], step);
    for (int last = 0; last < CHOICES; last++)
        choice = cost_to(s, last) < cost_to(s, choice) ? last : choice;
    *cost = cost_to(s, choice);
    for (size_t i = s->pieces + 1; i-- > 0;) {
        knot *k = &s->knots[i];
        k->handle = choice_at(k, choice, step);
        is_at_edge = is_at_edge ||
                     (abs(choice - MIDDLE) == MIDDLE && k->handle > k->low && k->handle < k->high);
        choice = k->before[choice];
    }
    return is_at_edge;
}

/* Keeps the handles as the best if they beat `least`, and returns the lesser cost. */
static double descend(const spline *s, double step, double least) {
    double cost = INFINITY;
    for (int pass = 0; pass < MAX_PASSES && step > FINEST_STEP; pass++)
        step /= choose_handles(s, step, &cost) ? 1 : 2;
    for (size_t i = 0; i <= s->pieces && cost < least; i++)
        s->knots[i].best = s->knots[i].handle;
    return smaller(cost, least);
}

/* Once from the given handles, and once from a grid over their whole range. */
static bool find_handles(const spline *s) {
    const double whole_step = log(LONGEST_HANDLE / SHORTEST_HANDLE) / (CHOICES - 1);
    const double near = descend(s, whole_step / CHOICES, INFINITY);
    for (size_t i = 0; i <= s->pieces; i++)
        s->knots[i].handle = mix(s->knots[i].low, s->knots[i].high, 0.5);
    return isfinite(descend(s, whole_step, near));
}

static bool is_smooth(ab_cubic before, ab_cubic after) {
    return same_point(before.b3, after.b0) &&
           fabs(angle_between(unit(minus(before.b3, before.b2)),
                              unit(minus(after.b1, after.b0)))) <= SMOOTH_TURN;
}

/* Either piece is NULL at an open end. */
static bool place_knot(const ab_cubic *before, const ab_cubic *after, knot *k) {
    const ab_point arriving = before ? minus(before->b3, before->b2) : minus(after->b1, after->b0);
    const ab_point leaving = after ? minus(after->b1, after->b0) : arriving;
    const double chord = smaller(before ? distance(before->b0, before->b3) : INFINITY,
                                 after ? distance(after->b0, after->b3) : INFINITY);
    k->at = after ? after->b0 : before->b3;
    k->way = unit(leaving);
    k->given = mix(log(norm(arriving)), log(norm(leaving)), 0.5);
    k->handle = k->given;
    k->low = smaller(log(SHORTEST_HANDLE * chord), k->given);
    k->high = larger(log(LONGEST_HANDLE * chord), k->given);
    return isfinite(k->given) && isfinite(log(chord)) &&
           (!before || !after || is_smooth(*before, *after));
}

static bool place_knots(const spline *s, const ab_cubic *pieces) {
    const ab_cubic *last = &pieces[s->pieces - 1];
    bool is_valid = place_knot(s->is_closed ? last : NULL, pieces, s->knots);
    for (size_t i = 1; i < s->pieces; i++)
        is_valid = is_valid && place_knot(&pieces[i - 1], &pieces[i], &s->knots[i]);
    return is_valid && place_knot(last, s->is_closed ? pieces : NULL, &s->knots[s->pieces]);
}

ab_status ab_spline_project(const ab_cubic *pieces, size_t count, ab_cubic *projected) {
    if (!pieces || !projected || count == 0)
        return AB_INVALID;
    const spline s = {calloc(count + 1, sizeof(knot)), count,
                      is_smooth(pieces[count - 1], pieces[0])};
    const ab_status status = !s.knots                   ? AB_NO_MEMORY
                             : !place_knots(&s, pieces) ? AB_INVALID
                             : find_handles(&s)         ? AB_OK
                                                        : AB_NOT_CONVERGED;
    for (size_t i = 0; i < count; i++)
        projected[i] = status == AB_OK
                           ? piece_between(&s.knots[i], s.knots[i].best, s.knots[i + 1].best)
                           : (ab_cubic){NO_POINT, NO_POINT, NO_POINT, NO_POINT};
    free(s.knots);
    return status;
}
