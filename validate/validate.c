#include "validate/validate.h"

#include "validate/checks/checks.h"

static backend_under_test open_cpu(const char *name, ab_backend choice) {
    backend_under_test backend = {.name = name};
    backend.status = ab_engine_open_cpu(choice, &backend.engine);
    return backend;
}

static backend_under_test open_device(const char *name, int device, ab_precision precision) {
    backend_under_test backend = {
        .name = name, .is_device = true, .is_single = precision == AB_PRECISION_SINGLE};
    backend.status = ab_engine_open_device(device, precision, &backend.engine);
    return backend;
}

report run_validation(validation_options options) {
    report findings = report_new("validate");
    const validation v = {options,
                          &findings,
                          {open_cpu("scalar", AB_BACKEND_SCALAR),
                           open_cpu("portable", AB_BACKEND_PORTABLE),
                           open_cpu("avx2", AB_BACKEND_AVX2), open_cpu("avx512", AB_BACKEND_AVX512),
                           open_device("opencl-double", options.device, AB_PRECISION_DOUBLE),
                           open_device("opencl-single", options.device, AB_PRECISION_SINGLE)}};
    check_measures(&v);
    check_residuals(&v);
    check_distances(&v);
    check_tangency(&v);
    check_clearance(&v);
    check_levels(&v);
    check_splines(&v);
    check_radii(&v);
    check_strokes(&v);
    check_nurbs(&v);
    check_routes(&v);
    check_cables(&v);
    for (size_t i = 0; i < BACKEND_COUNT; i++)
        ab_engine_close(v.backends[i].engine);
    return findings;
}
