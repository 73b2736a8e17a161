/* Levenberg-Marquardt stalls near k = 1 in the variables (k, start, span). So the fit varies the
 * curve of shooting.h, and converts the result. */
#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"
#include "lib/elastica/curve.h"
#include "lib/elastica/shooting.h"

#include <gsl/gsl_linalg.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_ITERATIONS = 300,
    MAX_REJECTIONS = 15,
    SCOUTING_STEPS = 32,
    STEPS = 128,
    FINE_STEPS = 2048,
    EXTRA_STARTS = 6
};
#define GOOD_L2 0.007
#define MILD_FORCE 40.0
#define FINAL_GAIN 1e-11
#define SCOUTING_GAIN 3e-3

typedef struct {
    double x[H1_UNKNOWNS];
    double cost;
    bool has_converged;
} trial;

typedef struct {
    fit_target target;
    shooting range;
    bool is_reversed; /* the target is the caller's curve, backwards */
} fit_work;

/* Levenberg-Marquardt on the normal equations, with More's scaling and Nielsen's damping. GSL's
 * driver wants every row of the Jacobian, and spends longer on them than the shooting takes. */
typedef struct {
    size_t unknowns;
    trial here;
    misfit sums;
    double scales[H1_UNKNOWNS]; /* the largest diagonal so far */
    double damping;
} descent;

/* Returns the fall in cost that the linear model expects, or NaN. */
static double propose(descent *d, double *x) {
    double matrix[H1_UNKNOWNS][H1_UNKNOWNS];
    double step[H1_UNKNOWNS];
    memcpy(matrix, d->sums.normal, sizeof matrix);
    for (size_t i = 0; i < d->unknowns; i++) {
        d->scales[i] = larger(matrix[i][i], d->scales[i]);
        matrix[i][i] += d->damping * (d->scales[i] > 0 ? d->scales[i] : 1);
        step[i] = -d->sums.gradient[i];
    }
    gsl_matrix system =
        gsl_matrix_view_array_with_tda(matrix[0], d->unknowns, d->unknowns, H1_UNKNOWNS).matrix;
    gsl_vector solution = gsl_vector_view_array(step, d->unknowns).vector;
    size_t order[H1_UNKNOWNS];
    gsl_permutation pivots = {d->unknowns, order};
    gsl_linalg_pcholesky_decomp(&system, &pivots);
    gsl_linalg_pcholesky_svx(&system, &pivots, &solution);
    double fall = 0;
    for (size_t i = 0; i < d->unknowns; i++) {
        x[i] = d->here.x[i] + step[i];
        fall += step[i] * (d->damping * d->scales[i] * step[i] - d->sums.gradient[i]);
    }
    return fall;
}

/* Stays where it is if no damping gives a lower cost, or if there is too little left to gain. */
static void take_step(descent *d, shooting *range) {
    for (int rejected = 0; rejected <= MAX_REJECTIONS; rejected++) {
        trial next = d->here;
        const double expected = propose(d, next.x);
        if (fabs(expected) <= 1e-15 * d->sums.cost)
            return;
        const misfit sums = ab_shoot(range, next.x, d->unknowns);
        if (sums.cost < d->sums.cost) {
            const double surplus = 2 * (d->sums.cost - sums.cost) / fabs(expected) - 1;
            d->damping *= larger(1 - surplus * surplus * surplus, 1.0 / 3);
            d->here = next;
            d->sums = sums;
            return;
        }
        d->damping *= 2 << rejected;
    }
}

/* Stops when a step gains less than this share of the cost. */
static trial descend(fit_work *work, trial start, size_t unknowns, double least_gain) {
    descent d = {unknowns, start, ab_shoot(&work->range, start.x, unknowns), {0}, 1e-3};
    d.here.has_converged = false;
    for (int i = 0; i < MAX_ITERATIONS && isfinite(d.sums.cost) && !d.here.has_converged; i++) {
        const double before = d.sums.cost;
        take_step(&d, &work->range);
        d.here.has_converged = before - d.sums.cost <= least_gain * before + 1e-30;
    }
    d.here.cost = isfinite(d.sums.cost) ? d.sums.cost : INFINITY;
    return d.here;
}

/* A rough descent, to see whether a start leads anywhere. */
static trial scout(fit_work *work, trial start) {
    work->range.steps = SCOUTING_STEPS;
    const trial found = descend(work, start, L2_UNKNOWNS, SCOUTING_GAIN);
    work->range.steps = STEPS;
    return found;
}

static trial trial_of(ab_elastica guess) {
    const elastica_state middle = ab_basic_elastica(guess.k, guess.start + guess.span / 2);
    const ab_point force = times(heading(-middle.angle), guess.span * guess.span);
    return (trial){.x = {middle.curvature * guess.span, force.x, force.y}};
}

static trial cheaper(trial kept, trial other) {
    return other.cost < kept.cost ? other : kept;
}

/* A short handle's curvature can mislead the guess, so a circular arc with the same turning
 * competes with it. The other starts have forces in six directions. */
static trial fit_l2(fit_work *work, ab_elastica guess) {
    const double turning =
        work->target.nodes[work->target.count - 1].angle - work->target.nodes[0].angle;
    trial best = descend(work, trial_of(guess), L2_UNKNOWNS, FINAL_GAIN);
    if (!(best.has_converged && hypot(best.x[1], best.x[2]) < MILD_FORCE))
        best = cheaper(best, descend(work, (trial){.x = {turning}}, L2_UNKNOWNS, FINAL_GAIN));
    for (int i = 0; i < EXTRA_STARTS && !(best.cost <= GOOD_L2 * GOOD_L2); i++) {
        const ab_point force = times(heading(2 * M_PI * i / EXTRA_STARTS), 25);
        const trial other = scout(work, (trial){.x = {turning, force.x, force.y}});
        if (other.cost < best.cost)
            best = cheaper(best, descend(work, other, L2_UNKNOWNS, FINAL_GAIN));
    }
    return best;
}

static trial fit_h1(fit_work *work, trial start) {
    ab_shoot(&work->range, start.x, L2_UNKNOWNS);
    double gap = 0;
    for (size_t i = 0; i < work->target.count; i++)
        gap += work->target.nodes[i].weight *
               (work->target.nodes[i].angle - work->range.nodes[i].angle[0]);
    start.x[3] = log(norm(work->range.place.factor));
    start.x[4] = gap + remainder(angle_of(work->range.place.factor) - gap, 2 * M_PI);
    return descend(work, start, H1_UNKNOWNS, FINAL_GAIN);
}

/* c1 + i c2 = span^2 exp(-i psi) and c0 = 2 k span cn, in the middle. */
static ab_elastica elastica_of(const double c[3], similarity place) {
    const double force = hypot(c[1], c[2]);
    const bool is_straight = fabs(c[0]) + force < 1e-13;
    const double half_angle = is_straight ? 0 : -atan2(c[2], c[1]) / 2;
    ab_elastica curve = {.span = is_straight ? 1 : larger(sqrt(force), 1e-6)};
    const double k_cn = c[0] / (2 * curve.span);
    curve.k = hypot(k_cn, sin(half_angle));
    if (curve.k < 1) {
        curve.start = ab_elliptic_f(atan2(sin(half_angle), k_cn), curve.k * curve.k);
    } else {
        curve.start = ab_elliptic_f(half_angle, 1 / (curve.k * curve.k)) / curve.k;
        curve.span = copysign(curve.span, c[0]);
    }
    const ab_point factor = times(turned(place.factor, heading(-2 * half_angle)), 1 / curve.span);
    curve.scale = norm(factor);
    curve.rotation = angle_of(factor);
    curve.origin =
        minus(place.shift, turned(ab_basic_elastica(curve.k, curve.start).point, factor));
    curve.start -= curve.span / 2;
    return curve;
}

/* Converts a trial, and returns whether the exact curve is the one that the integration saw. */
static bool adopt(fit_work *work, trial best, size_t unknowns, ab_elastica_fit *fit) {
    ab_shoot(&work->range, best.x, unknowns);
    fit->curve = elastica_of(best.x, work->range.place);
    ab_measure_fit(&work->target, fit);
    if (work->is_reversed)
        fit->curve =
            elastica_of((double[]){-best.x[0], best.x[1], best.x[2]},
                        (similarity){times(work->range.place.factor, -1), work->range.place.shift});
    return best.has_converged &&
           (unknowns == H1_UNKNOWNS ? fit->h1 : fit->l2) <= 1.00001 * sqrt(best.cost) + 1e-8;
}

static ab_status fit_unit_curve(fit_work *work, ab_fit_goal goal, ab_elastica_fit *fit) {
    fit->curve = ab_first_guess(&work->target);
    if (goal == AB_FIT_FIRST_GUESS) {
        ab_measure_fit(&work->target, fit);
        return isfinite(fit->h1) ? AB_OK : AB_NOT_CONVERGED;
    }
    const size_t unknowns = goal == AB_FIT_H1 ? H1_UNKNOWNS : L2_UNKNOWNS;
    work->range.steps = STEPS;
    const trial nearest = fit_l2(work, fit->curve);
    const trial best = goal == AB_FIT_H1 ? fit_h1(work, nearest) : nearest;
    if (adopt(work, best, unknowns, fit))
        return AB_OK;
    /* A long curve near k = 1 magnifies the error of each step exponentially. */
    work->range.steps = FINE_STEPS;
    return adopt(work, descend(work, best, unknowns, FINAL_GAIN), unknowns, fit) ? AB_OK
                                                                                 : AB_NOT_CONVERGED;
}

/* A hard curve has several minima, and rounding can pick among them. So a curve and its reversal
 * are both fitted the same way round. */
static bool is_backward(ab_cubic c) {
    const ab_point first = half_way(c.b0, c.b1);
    const ab_point last = half_way(c.b3, c.b2);
    const double keys[][2] = {{norm(first), norm(last)},
                              {c.b0.x, c.b3.x},
                              {c.b0.y, c.b3.y},
                              {c.b1.x, c.b2.x},
                              {c.b1.y, c.b2.y}};
    size_t i = 0;
    while (i + 1 < COUNT(keys) && keys[i][0] == keys[i][1])
        i++;
    return keys[i][0] > keys[i][1];
}

static ab_status fit_either_way(ab_cubic curve, ab_fit_goal goal, ab_elastica_fit *fit) {
    const bool is_reversed = goal != AB_FIT_FIRST_GUESS && is_backward(curve);
    curve = is_reversed ? (ab_cubic){curve.b3, curve.b2, curve.b1, curve.b0} : curve;
    const double length = ab_cubic_length(curve);
    if (!isnormal(length))
        return AB_INVALID;
    fit_work *work = malloc(sizeof *work);
    if (!work)
        return AB_NO_MEMORY;
    work->is_reversed = is_reversed;
    work->range.target = &work->target;
    ab_sample_target(curve, length, &work->target);
    const ab_status status = fit_unit_curve(work, goal, fit);
    free(work);
    fit->curve.scale *= length;
    fit->curve.origin = along(curve.b0, fit->curve.origin, length);
    return isfinite(fit->curve.scale) && is_finite_point(fit->curve.origin) ? status
                                                                            : AB_NOT_CONVERGED;
}

ab_status ab_cubic_fit(ab_cubic curve, ab_fit_goal goal, ab_elastica_fit *fit) {
    if (!fit)
        return AB_INVALID;
    ab_guard_gsl();
    *fit = (ab_elastica_fit){{NAN, NAN, NAN, NAN, NAN, NO_POINT}, NAN, NAN};
    return (unsigned)goal > AB_FIT_H1 ? AB_INVALID : fit_either_way(curve, goal, fit);
}
