/* Turns a cubic onto the x axis for the residual's kernel, and settles what has no residual. */
#include "lib/backend/engine.h"
#include "lib/core/forks.h"
#include "lib/core/vector.h"
#include "lib/cubic/cubic.h"
#include "lib/numeric/exact.h"

#include <stdlib.h>

enum {
    BLOCK = 64,
    THREADED_FROM = 2 * BLOCK
};

static size_t farthest_point(const ab_point legs[3], ab_point *axis) {
    size_t farthest = 0;
    ab_point offset = {0, 0};
    *axis = offset;
    for (size_t i = 0; i < 3; i++) {
        offset = plus(offset, legs[i]);
        if (dot(offset, offset) > dot(*axis, *axis)) {
            *axis = offset;
            farthest = i + 1;
        }
    }
    return farthest;
}

/* False if the control points are collinear or not finite. The axis runs from b0 to the farthest
 * control point, so that x and y are far from dependent. */
static bool align(ab_cubic curve, cubic_legs *aligned) {
    const ab_point points[] = {curve.b0, curve.b1, curve.b2, curve.b3};
    ab_point legs[3];
    ab_point axis;
    *aligned = (cubic_legs){.flatness = 0};
    if (!ab_cubic_is_finite(curve))
        return false;
    const wide size = wide_of(ab_cubic_scaled_legs(curve, legs));
    const ab_point tip = points[farthest_point(legs, &axis)];
    const double square = dot(axis, axis);
    wide heights[3];
    wide highest = {0, 0};
    for (int i = 0; i < 3; i++) {
        heights[i] = ab_cross_of_edges(curve.b0, tip, points[i], points[i + 1]);
        if (highest.fraction == 0 || fabs(wide_ratio(heights[i], highest)) > 1)
            highest = heights[i];
    }
    if (highest.fraction == 0)
        return false;
    for (int i = 0; i < 3; i++) {
        aligned->x[i] = dot(axis, legs[i]) / square;
        aligned->y[i] = wide_ratio(heights[i], highest);
    }
    aligned->flatness = wide_ratio(highest, wide_times(size, size)) / square;
    return true;
}

static double residual_of_legs(const cpu_kernels *kernels, const cubic_legs *legs) {
    const double residual = kernels->cubic_residual(legs);
    return residual < 1 ? residual : 1;
}

static double residual_on(const cpu_kernels *kernels, ab_cubic curve) {
    cubic_legs legs;
    if (align(curve, &legs))
        return residual_of_legs(kernels, &legs);
    if (!(ab_cubic_length(curve) > 0))
        return NAN;
    return ab_cubic_folds(curve) ? 1 : 0;
}

double ab_cubic_residual(ab_cubic curve) {
    return residual_on(ab_engine_kernels(NULL), curve);
}

/* The degree is raised on the aligned legs, since rounded control points would bend a flat curve.
 */
double ab_quad_residual(ab_quad curve) {
    cubic_legs legs;
    if (!align((ab_cubic){curve.b0, curve.b1, curve.b1, curve.b2}, &legs))
        return !(ab_quad_length(curve) > 0) ? NAN : ab_quad_energy(curve) > 0 ? 1 : 0;
    legs.x[1] = (legs.x[0] + legs.x[2]) / 2;
    legs.y[1] = (legs.y[0] + legs.y[2]) / 2;
    return residual_of_legs(ab_engine_kernels(NULL), &legs);
}

static ab_status residuals_on_device(ab_engine *engine, const ab_cubic *curves, size_t count,
                                     double *residuals) {
    cubic_legs *rows = calloc(count, sizeof *rows);
    if (!rows)
        return AB_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        align(curves[i], &rows[i]);
    const device_job job = {PROGRAM_RESIDUAL, count,       rows,
                            sizeof *rows,     {residuals}, sizeof(double)};
    const ab_status status = ab_device_run(engine->device, job);
    free(rows);
    for (size_t i = 0; i < count && status == AB_OK; i++) {
        if (!(residuals[i] <= 1)) {
            residuals[i] = residual_on(engine->kernels, curves[i]);
            engine->handed_back++;
        }
    }
    return status;
}

ab_status ab_cubic_residual_many(ab_engine *engine, const ab_cubic *curves, size_t count,
                                 double *residuals) {
    if (count == 0)
        return AB_OK;
    ab_status status = curves && residuals ? AB_OK : AB_INVALID;
    if (status == AB_OK && ab_engine_has_device(engine)) {
        status = residuals_on_device(engine, curves, count, residuals);
    } else if (status == AB_OK) {
        const cpu_kernels *kernels = ab_engine_kernels(engine);
#pragma omp parallel for schedule(dynamic, BLOCK) if (may_use_threads(count, THREADED_FROM))
        for (size_t i = 0; i < count; i++)
            residuals[i] = residual_on(kernels, curves[i]);
    }
    return status == AB_OK ? AB_OK : ab_fail_batch(status, count, residuals, NULL);
}
