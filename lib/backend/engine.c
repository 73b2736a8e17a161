#include "lib/backend/engine.h"

#include "lib/backend/platform.h"

#include <math.h>
#include <stdlib.h>

#ifdef __x86_64__
static bool has_avx2(void) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

static bool has_avx512(void) {
#ifdef EMULATE_AVX512
    return has_avx2();
#else
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#endif
}
#endif

/* NULL if this CPU cannot run it. */
static const cpu_kernels *find_kernels(ab_backend backend) {
    const bool widest = backend == AB_BACKEND_SIMD;
#ifdef __x86_64__
    if ((widest || backend == AB_BACKEND_AVX512) && has_avx512())
        return &ab_kernels_avx512;
    if ((widest || backend == AB_BACKEND_AVX2) && has_avx2())
        return &ab_kernels_avx2;
#endif
    if (widest || backend == AB_BACKEND_PORTABLE)
        return &ab_kernels_portable;
    return backend == AB_BACKEND_SCALAR ? &ab_kernels_scalar : NULL;
}

const cpu_kernels *ab_engine_kernels(const ab_engine *engine) {
    return engine ? engine->kernels : find_kernels(AB_BACKEND_SIMD);
}

bool ab_engine_has_device(const ab_engine *engine) {
    return engine && engine->device;
}

ab_status ab_engine_open_cpu(ab_backend backend, ab_engine **engine) {
    if (!engine)
        return AB_INVALID;
    *engine = NULL;
    const cpu_kernels *kernels = find_kernels(backend);
    if (!kernels)
        return AB_UNSUPPORTED;
    *engine = calloc(1, sizeof **engine);
    if (!*engine)
        return AB_NO_MEMORY;
    (*engine)->kernels = kernels;
    return AB_OK;
}

/* A driver can list a device whose compiler or queue then fails, and only a kernel shows that. */
static ab_status try_kernel(cl_runner *runner) {
    const ab_quad curve = {{0, 0}, {0, 0}, {0, 0}};
    return ab_device_run(
        runner,
        (device_job){PROGRAM_MEASURE, 1, &curve, sizeof curve, {&(double){0}}, sizeof(double)});
}

static ab_status open_numbered(int device, ab_precision precision, bool is_tried,
                               ab_engine **engine) {
    ab_status status = ab_engine_open_cpu(AB_BACKEND_SIMD, engine);
    if (status == AB_OK)
        status = ab_device_open(device, precision, &(*engine)->device);
    if (status == AB_OK && is_tried)
        status = try_kernel((*engine)->device);
    if (status != AB_OK) {
        ab_engine_close(*engine);
        *engine = NULL;
    }
    return status;
}

static bool may_serve(int device, ab_precision precision) {
    ab_device_info info;
    return ab_device_describe(device, &info) == AB_OK &&
           (info.has_double || precision != AB_PRECISION_DOUBLE);
}

ab_status ab_engine_open_device(int device, ab_precision precision, ab_engine **engine) {
    if (!engine)
        return AB_INVALID;
    if (device != AB_ANY_DEVICE)
        return open_numbered(device, precision, false, engine);
    for (int rank = 0;; rank++) {
        const bool has_next = may_serve(ab_preferred_device(rank + 1), precision);
        const ab_status status =
            open_numbered(ab_preferred_device(rank), precision, has_next, engine);
        if (status == AB_OK || !has_next)
            return status;
    }
}

void ab_engine_close(ab_engine *engine) {
    if (ab_engine_has_device(engine))
        ab_device_close(engine->device);
    free(engine);
}

const char *ab_engine_name(const ab_engine *engine) {
    return ab_engine_has_device(engine) ? ab_device_name(engine->device)
                                        : ab_engine_kernels(engine)->name;
}

bool ab_engine_is_single(const ab_engine *engine) {
    return ab_engine_has_device(engine) && ab_device_is_single(engine->device);
}

void ab_engine_limit_memory(ab_engine *engine, size_t bytes) {
    if (ab_engine_has_device(engine))
        ab_device_limit_memory(engine->device, bytes);
}

size_t ab_engine_handed_back(const ab_engine *engine) {
    return engine ? engine->handed_back : 0;
}

ab_status ab_fail_batch(ab_status status, size_t count, double *first, double *second) {
    for (size_t i = 0; i < count; i++) {
        if (first)
            first[i] = NAN;
        if (second)
            second[i] = NAN;
    }
    return status;
}
