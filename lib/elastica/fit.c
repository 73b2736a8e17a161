/* Levenberg-Marquardt stalls near k = 1 in the variables (k, start, span). So the fit varies the
 * unit-length curve q with q(1/2) = 0, q'(1/2) = 1 and curvature c0 + c2 x - c1 y, which is smooth
 * in (c0, c1, c2) through k = 0, 1 and infinity, and converts the result. Near k = 1 a change in c
 * grows exponentially along the curve, so starting in the middle halves the exponent. */
#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"
#include "lib/elastica/curve.h"
#include "lib/elastica/target.h"

#include <gsl/gsl_multifit_nlinear.h>
#include <stdlib.h>

enum {
    MAX_ITERATIONS = 300,
    STEPS = 128,
    FINE_STEPS = 2048,
    L2_UNKNOWNS = 3,
    H1_UNKNOWNS = 5,
    EXTRA_STARTS = 6
};
#define GOOD_L2 0.007
#define MILD_FORCE 40.0
#define FINAL_GAIN 1e-11
#define SCOUTING_GAIN 3e-3

/* c0, c1, c2, then the logarithm and angle of the similarity's factor. The L2 fit eliminates those
 * two, and both eliminate the shift. */
typedef struct {
    double x[H1_UNKNOWNS];
    double cost;
    bool has_converged;
} trial;

typedef struct {
    fit_target target;
    ab_point points[MAX_NODES];
    double angles[MAX_NODES];
    similarity place;
    int steps;        /* of Runge-Kutta over the whole length, at least */
    bool is_reversed; /* the target is the caller's curve, backwards */
} fit_work;

typedef struct {
    ab_point point, tangent;
    double angle;
} rod;

static inline rod rod_rate(const double c[3], rod r) {
    const double curvature = c[0] + c[2] * r.point.x - c[1] * r.point.y;
    return (rod){r.tangent, times(left_of(r.tangent), curvature), curvature};
}

static inline rod rod_step(rod r, rod rate, double h) {
    return (rod){along(r.point, rate.point, h), along(r.tangent, rate.tangent, h),
                 r.angle + h * rate.angle};
}

static rod runge_kutta(const double c[3], rod r, double h) {
    const rod k1 = rod_rate(c, r);
    const rod k2 = rod_rate(c, rod_step(r, k1, h / 2));
    const rod k3 = rod_rate(c, rod_step(r, k2, h / 2));
    const rod k4 = rod_rate(c, rod_step(r, k3, h));
    return rod_step(rod_step(rod_step(rod_step(r, k1, h / 6), k2, h / 3), k3, h / 3), k4, h / 6);
}

static void shoot_half(fit_work *work, const double c[3], bool is_forward) {
    rod r = {{0, 0}, {1, 0}, 0};
    double reached = 0.5;
    for (size_t k = 0; k < work->target.count; k++) {
        const size_t i = is_forward ? k : work->target.count - 1 - k;
        const double tau = work->target.nodes[i].tau;
        if ((tau > 0.5) != is_forward)
            continue;
        const int steps = (int)(fabs(tau - reached) * work->steps) + 1;
        for (int step = 0; step < steps; step++)
            r = runge_kutta(c, r, (tau - reached) / steps);
        reached = tau;
        work->points[i] = r.point;
        work->angles[i] = r.angle;
    }
}

static void place_rod(fit_work *work, const double *x, size_t unknowns) {
    shoot_half(work, x, true);
    shoot_half(work, x, false);
    if (unknowns == L2_UNKNOWNS) {
        work->place = ab_best_similarity(&work->target, work->points);
        return;
    }
    work->place = (similarity){times(heading(x[4]), exp(x[3])), work->target.mean};
    for (size_t i = 0; i < work->target.count; i++)
        work->place.shift = along(work->place.shift, turned(work->points[i], work->place.factor),
                                  -work->target.nodes[i].weight);
}

/* A wild step gets a large finite miss, which the trust region then rejects. */
static int misses(const gsl_vector *x, void *data, gsl_vector *f) {
    fit_work *work = data;
    place_rod(work, x->data, x->size);
    const size_t rows = f->size / work->target.count;
    for (size_t i = 0; i < work->target.count; i++) {
        const target_node *node = &work->target.nodes[i];
        const ab_point miss = minus(
            plus(turned(work->points[i], work->place.factor), work->place.shift), node->point);
        const double parts[] = {miss.x, miss.y,
                                rows == 3 ? work->angles[i] + x->data[4] - node->angle : 0};
        for (size_t row = 0; row < rows && row < 3; row++)
            f->data[(i * rows + row) * f->stride] =
                fabs(parts[row]) < 1e6 ? sqrt(node->weight) * parts[row] : 1e6;
    }
    return GSL_SUCCESS;
}

/* GSL's own differences scale with each unknown, and fail where symmetry makes one nearly zero. */
static int jacobian(const gsl_vector *x, void *data, gsl_matrix *result) {
    double here[3 * MAX_NODES];
    double moved[H1_UNKNOWNS];
    gsl_vector base = gsl_vector_view_array(here, result->size1).vector;
    gsl_vector shifted = gsl_vector_view_array(moved, x->size).vector;
    misses(x, data, &base);
    for (size_t j = 0; j < x->size; j++) {
        const double step = 1e-7 * (1 + fabs(x->data[j]));
        gsl_vector column = gsl_matrix_column(result, j).vector;
        gsl_vector_memcpy(&shifted, x);
        moved[j] += step;
        misses(&shifted, data, &column);
        gsl_vector_sub(&column, &base);
        gsl_vector_scale(&column, 1 / step);
    }
    return GSL_SUCCESS;
}

static double squared_size(const gsl_vector *f) {
    double sum = 0;
    for (size_t i = 0; i < f->size; i++)
        sum += f->data[i] * f->data[i];
    return sum;
}

/* Stops when a step gains less than this share of the cost. */
static trial descend(fit_work *work, trial start, size_t unknowns, double least_gain) {
    const size_t rows = work->target.count * (unknowns == L2_UNKNOWNS ? 2 : 3);
    gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    settings.solver = gsl_multifit_nlinear_solver_mcholesky;
    gsl_multifit_nlinear_fdf problem = {
        .f = misses, .df = jacobian, .n = rows, .p = unknowns, .params = work};
    gsl_multifit_nlinear_workspace *solver =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, rows, unknowns);
    gsl_vector x = gsl_vector_view_array(start.x, unknowns).vector;
    start.cost = INFINITY;
    start.has_converged = false;
    int status = solver ? gsl_multifit_nlinear_init(&x, &problem, solver) : GSL_ENOMEM;
    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS && !start.has_converged; i++) {
        const double before = squared_size(solver->f);
        status = gsl_multifit_nlinear_iterate(solver);
        start.cost = squared_size(solver->f);
        gsl_vector_memcpy(&x, solver->x);
        start.has_converged =
            start.cost < 1e6 &&
            (status == GSL_ENOPROG ||
             (status == GSL_SUCCESS && before - start.cost <= least_gain * before + 1e-30));
    }
    gsl_multifit_nlinear_free(solver);
    return start;
}

static trial trial_of(ab_elastica guess) {
    const elastica_state middle = ab_basic_elastica(guess.k, guess.start + guess.span / 2);
    const ab_point force = times(heading(-middle.angle), guess.span * guess.span);
    return (trial){.x = {middle.curvature * guess.span, force.x, force.y}};
}

/* A short handle's curvature can mislead the guess, so a circular arc with the same turning
 * competes with it. The other starts have forces in six directions. */
static trial fit_l2(fit_work *work, ab_elastica guess) {
    const double turning =
        work->target.nodes[work->target.count - 1].angle - work->target.nodes[0].angle;
    trial best = descend(work, trial_of(guess), L2_UNKNOWNS, FINAL_GAIN);
    if (!(best.has_converged && hypot(best.x[1], best.x[2]) < MILD_FORCE)) {
        const trial other = descend(work, (trial){.x = {turning}}, L2_UNKNOWNS, FINAL_GAIN);
        best = other.cost < best.cost ? other : best;
    }
    for (int i = 0; i < EXTRA_STARTS && !(best.cost <= GOOD_L2 * GOOD_L2); i++) {
        const ab_point force = times(heading(2 * M_PI * i / EXTRA_STARTS), 25);
        const trial other =
            descend(work, (trial){.x = {turning, force.x, force.y}}, L2_UNKNOWNS, SCOUTING_GAIN);
        if (other.cost < best.cost)
            best = descend(work, other, L2_UNKNOWNS, FINAL_GAIN);
    }
    return best;
}

static trial fit_h1(fit_work *work, trial start) {
    place_rod(work, start.x, L2_UNKNOWNS);
    double gap = 0;
    for (size_t i = 0; i < work->target.count; i++)
        gap += work->target.nodes[i].weight * (work->target.nodes[i].angle - work->angles[i]);
    start.x[3] = log(norm(work->place.factor));
    start.x[4] = gap + remainder(angle_of(work->place.factor) - gap, 2 * M_PI);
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
    place_rod(work, best.x, unknowns);
    fit->curve = elastica_of(best.x, work->place);
    ab_measure_fit(&work->target, fit);
    if (work->is_reversed)
        fit->curve = elastica_of((double[]){-best.x[0], best.x[1], best.x[2]},
                                 (similarity){times(work->place.factor, -1), work->place.shift});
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
    work->steps = STEPS;
    const trial nearest = fit_l2(work, fit->curve);
    const trial best = goal == AB_FIT_H1 ? fit_h1(work, nearest) : nearest;
    if (adopt(work, best, unknowns, fit))
        return AB_OK;
    /* A long curve near k = 1 magnifies the error of each step exponentially. */
    work->steps = FINE_STEPS;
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
