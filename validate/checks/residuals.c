/* The lambda-residual on every backend. */
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/reference/referee.h"

#define RESIDUAL_BOUND 1e-10
#define SINGLE_RESIDUAL_BOUND 1e-4

/* A device is compared with the CPU, and a CPU backend with the referee. */
static void check_residual_backend(const validation *v, const char *family,
                                   const backend_under_test *backend, const ab_cubic *curves,
                                   const double *truths, size_t count) {
    finding *f =
        report_add(v->findings, family, backend->is_single ? SINGLE_RESIDUAL_BOUND : RESIDUAL_BOUND,
                   "residual: %s vs %s", backend->name, backend->is_device ? "CPU" : "MPFR");
    if (!can_run(backend, f))
        return;
    double *values = g_new(double, count);
    const size_t before = ab_engine_handed_back(backend->engine);
    ab_cubic_residual_many(backend->engine, curves, count, values);
    for (size_t i = 0; i < count; i++) {
        const double truth = backend->is_device ? ab_cubic_residual(curves[i]) : truths[i];
        record_curve(f, isnan(truth) && isnan(values[i]) ? 0 : values[i] - truth,
                     ab_cubic_segment(curves[i]));
    }
    note_device(backend, before, f);
    g_free(values);
}

void check_residuals(const validation *v) {
    const size_t count = share_of_samples(v, 5);
    ab_cubic *curves = g_new(ab_cubic, count);
    double *truths = g_new(double, count);
    for (const curve_family *family = curve_families; family < curve_families + curve_family_count;
         family++) {
        if (family->kind != AB_CUBIC)
            continue;
#pragma omp parallel for schedule(dynamic)
        for (size_t i = 0; i < count; i++) {
            curves[i] = cubic_of(family_curve(family, v->options.seed, i));
            truths[i] = referee_residual(curves[i]);
        }
        for (size_t p = 0; p < BACKEND_COUNT; p++)
            check_residual_backend(v, family->name, &v->backends[p], curves, truths, count);
    }
    g_free(curves);
    g_free(truths);
}
