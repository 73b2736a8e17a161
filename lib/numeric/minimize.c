#include "lib/numeric/minimize.h"

#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"

#include <gsl/gsl_min.h>
#include <gsl/gsl_multimin.h>
#include <stdlib.h>

/* Near the cube root of the machine epsilon, which suits central differences. */
#define DIFFERENCE_STEP 1e-5
#define UNREACHABLE 1e300

typedef struct {
    line_objective *f;
    const void *context;
} line_problem;

static double line_value(double x, void *data) {
    const line_problem *problem = data;
    const double value = problem->f(x, problem->context);
    return value < UNREACHABLE ? value : UNREACHABLE;
}

/* Values alone place a minimum to half the digits. A parabola through three gains a few more. */
static double polished(line_problem *problem, double x) {
    const double below = line_value(x - DIFFERENCE_STEP, problem);
    const double above = line_value(x + DIFFERENCE_STEP, problem);
    const double shift = (below - above) / (2 * (below + above - 2 * line_value(x, problem)));
    return fabs(shift) < 0.1 ? x + shift * DIFFERENCE_STEP : x;
}

static ab_status refine(line_problem *problem, double step, double *at) {
    gsl_min_fminimizer *brent = gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
    if (!brent)
        return AB_NO_MEMORY;
    gsl_function function = {line_value, problem};
    const double middle = line_value(*at, problem);
    const bool is_bracketed =
        middle < line_value(*at - step, problem) && middle < line_value(*at + step, problem);
    if (is_bracketed && !gsl_min_fminimizer_set(brent, &function, *at, *at - step, *at + step)) {
        for (int i = 0; i < 100 && brent->x_upper - brent->x_lower > 1e-6; i++)
            gsl_min_fminimizer_iterate(brent);
        *at = polished(problem, brent->x_minimum);
    }
    gsl_min_fminimizer_free(brent);
    return AB_OK;
}

ab_status ab_minimize_on(line_objective *f, const void *context, double low, double high,
                         int samples, double *at) {
    ab_guard_gsl();
    line_problem problem = {f, context};
    double least = UNREACHABLE;
    int best = -1;
    for (int i = 0; i <= samples; i++) {
        const double value = line_value(mix(low, high, (double)i / samples), &problem);
        best = value < least ? i : best;
        least = smaller(value, least);
    }
    *at = best < 0 ? NAN : mix(low, high, (double)best / samples);
    if (best < 0)
        return AB_INFEASIBLE;
    const double step = (high - low) / samples;
    if (best > 0 && best < samples)
        return refine(&problem, step, at);
    /* The minimum may still lie between the end and its neighbour. */
    const double neighbour = best == 0 ? low + step : high - step;
    if (step < 1e-6)
        return AB_DEGENERATE;
    return ab_minimize_on(f, context, smaller(*at, neighbour), larger(*at, neighbour), 8, at);
}

typedef struct {
    field_objective *f;
    const void *context;
    double *scratch;
} field_problem;

static double field_value(const gsl_vector *x, void *data) {
    const field_problem *problem = data;
    const double value = problem->f(x->data, problem->context);
    return value < UNREACHABLE ? value : UNREACHABLE;
}

static void field_gradient(const gsl_vector *x, void *data, gsl_vector *gradient) {
    const field_problem *problem = data;
    gsl_vector moved = gsl_vector_view_array(problem->scratch, x->size).vector;
    gsl_vector_memcpy(&moved, x);
    for (size_t i = 0; i < x->size; i++) {
        moved.data[i] = x->data[i] + DIFFERENCE_STEP;
        const double above = field_value(&moved, data);
        moved.data[i] = x->data[i] - DIFFERENCE_STEP;
        gsl_vector_set(gradient, i, (above - field_value(&moved, data)) / (2 * DIFFERENCE_STEP));
        moved.data[i] = x->data[i];
    }
}

static void field_both(const gsl_vector *x, void *data, double *value, gsl_vector *gradient) {
    *value = field_value(x, data);
    field_gradient(x, data, gradient);
}

static bool is_level(const gsl_multimin_fdfminimizer *bfgs, double tolerance) {
    return gsl_multimin_test_gradient(bfgs->gradient, tolerance * fabs(bfgs->f)) == GSL_SUCCESS;
}

ab_status ab_minimize_from(field_objective *f, const void *context, double *x, size_t count) {
    ab_guard_gsl();
    field_problem problem = {f, context, calloc(count, sizeof(double))};
    gsl_multimin_function_fdf function = {field_value, field_gradient, field_both, count, &problem};
    gsl_multimin_fdfminimizer *bfgs =
        gsl_multimin_fdfminimizer_alloc(gsl_multimin_fdfminimizer_vector_bfgs2, count);
    ab_status status = AB_NO_MEMORY;
    if (bfgs && problem.scratch) {
        gsl_vector start = gsl_vector_view_array(x, count).vector;
        gsl_multimin_fdfminimizer_set(bfgs, &function, &start, 0.1, 0.1);
        for (int i = 0; i < 500 && !is_level(bfgs, 1e-10); i++)
            if (gsl_multimin_fdfminimizer_iterate(bfgs) != GSL_SUCCESS)
                break;
        gsl_vector_memcpy(&start, bfgs->x);
        status = bfgs->f < UNREACHABLE && is_level(bfgs, 1e-6) ? AB_OK : AB_NOT_CONVERGED;
    }
    gsl_multimin_fdfminimizer_free(bfgs);
    free(problem.scratch);
    return status;
}
