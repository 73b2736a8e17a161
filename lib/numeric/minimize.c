#include "lib/numeric/minimize.h"

#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"

#include <gsl/gsl_min.h>
#include <gsl/gsl_multimin.h>
#include <stdlib.h>

/* Near the cube root of the machine epsilon, which suits central differences. */
#define DIFFERENCE_STEP 1e-5
#define UNREACHABLE 1e300
#define RIPPLE 1e-12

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
    ab_status status = AB_OK;
    if (is_bracketed && !gsl_min_fminimizer_set(brent, &function, *at, *at - step, *at + step)) {
        for (int i = 0; i < 100 && brent->x_upper - brent->x_lower > 1e-6; i++)
            gsl_min_fminimizer_iterate(brent);
        *at = polished(problem, brent->x_minimum);
        status = brent->x_upper - brent->x_lower > 1e-6 ? AB_NOT_CONVERGED : AB_OK;
    }
    gsl_min_fminimizer_free(brent);
    return status;
}

/* The minimum may lie between an end and its neighbour. */
static ab_status refine_at_end(line_problem *problem, double step, double *at) {
    if (fabs(step) < 1e-6)
        return AB_DEGENERATE;
    return ab_minimize_on(problem->f, problem->context, smaller(*at, *at + step),
                          larger(*at, *at + step), 8, at);
}

/* Every dip is refined, since the lowest sample need not be in the deepest one. Only the rounding
 * of a flat function makes more than a few. */
ab_status ab_minimize_on(line_objective *f, const void *context, double low, double high,
                         int samples, double *at) {
    ab_guard_gsl();
    line_problem problem = {f, context};
    const double step = (high - low) / samples;
    double values[3] = {UNREACHABLE, UNREACHABLE, line_value(low, &problem)};
    double least = UNREACHABLE;
    ab_status status = AB_INFEASIBLE;
    *at = NAN;
    for (int i = 0; i <= samples && status != AB_NO_MEMORY; i++) {
        values[0] = values[1];
        values[1] = values[2];
        values[2] =
            i < samples ? line_value(mix(low, high, (i + 1.0) / samples), &problem) : UNREACHABLE;
        const bool is_ripple = fabs(values[1] - least) < RIPPLE * fabs(least) &&
                               larger(values[0], values[2]) - values[1] < RIPPLE * fabs(least);
        if (!(values[1] < values[0] && values[1] <= values[2]) || is_ripple)
            continue;
        double place = mix(low, high, (double)i / samples);
        const ab_status found = i > 0 && i < samples
                                    ? refine(&problem, step, &place)
                                    : refine_at_end(&problem, i == 0 ? step : -step, &place);
        const double value = line_value(place, &problem);
        if (value < least || found == AB_NO_MEMORY) {
            least = value;
            status = found;
            *at = place;
        }
    }
    return status;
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
