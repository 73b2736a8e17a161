#include "validate/checks/checks.h"

size_t share_of_samples(const validation *v, size_t cost) {
    return MAX(v->options.samples / cost, 2);
}

bool can_run(const path_under_test *path, finding *f) {
    if (!path->engine)
        g_snprintf(f->note, sizeof f->note, "%s was skipped: %s",
                   path->is_device ? "OpenCL" : path->name, ab_status_text(path->status));
    return path->engine != NULL;
}

void note_device(const path_under_test *path, size_t before, finding *f) {
    if (path->is_device)
        g_snprintf(f->note, sizeof f->note, "on %s; %zu finished by the host",
                   ab_engine_name(path->engine), ab_engine_handed_back(path->engine) - before);
}

static path_under_test open_cpu(const char *name, ab_backend backend) {
    path_under_test path = {.name = name};
    path.status = ab_engine_open_cpu(backend, &path.engine);
    return path;
}

static path_under_test open_device(const char *name, int device, ab_precision precision) {
    path_under_test path = {
        .name = name, .is_device = true, .is_single = precision == AB_PRECISION_SINGLE};
    path.status = ab_engine_open_device(device, precision, &path.engine);
    return path;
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
    for (size_t i = 0; i < PATH_COUNT; i++)
        ab_engine_close(v.paths[i].engine);
    return findings;
}
