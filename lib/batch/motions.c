/* Many cubics or conics at once, on threads or on a device. What the kernel leaves as NaN is
 * measured again by the single call, which then goes on to exact arithmetic. */
#include "lib/numeric/motion_terms.h"

#include "lib/backend/engine.h"
#include "lib/conic/conic.h"
#include "lib/core/forks.h"

#include <stdlib.h>

enum {
    THREADED_FROM = 4 * MOTION_BLOCK,
    LEAST_FOR_LANES = 3
};

typedef struct {
    const ab_conic *conics; /* or NULL, and then */
    const ab_cubic *cubics;
    size_t count;
    double *results[2]; /* by objective; either may be NULL */
} motion_batch;

static double measure_alone(const motion_batch *b, size_t i, ab_objective objective) {
    if (b->conics)
        return objective == AB_ENERGY ? ab_conic_energy(b->conics[i])
                                      : ab_conic_length(b->conics[i]);
    return objective == AB_ENERGY ? ab_cubic_energy(b->cubics[i]) : ab_cubic_length(b->cubics[i]);
}

static const double *numbers_from(const motion_batch *b, size_t first) {
    return b->conics ? (const double *)(b->conics + first) : (const double *)(b->cubics + first);
}

/* With no kernels, it only finishes what a device has left. Returns how many results it redid. */
static size_t measure_block(const motion_batch *b, const cpu_kernels *kernels, size_t first) {
    const size_t size = b->count - first < MOTION_BLOCK ? b->count - first : MOTION_BLOCK;
    const bool is_alone = kernels && size < LEAST_FOR_LANES;
    size_t redone = 0;
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        double *results = b->results[k];
        if (results && kernels && !is_alone)
            kernels->measure_motions(numbers_from(b, first), size, b->conics != NULL, k,
                                     results + first);
        for (size_t i = first; results && i < first + size; i++) {
            if (is_alone || isnan(results[i])) {
                results[i] = measure_alone(b, i, k);
                redone++;
            }
        }
    }
    return redone;
}

static size_t measure_on_cpu(const motion_batch *b, const cpu_kernels *kernels) {
    size_t redone = 0;
    if (b->count <= MOTION_BLOCK)
        return measure_block(b, kernels, 0);
#pragma omp parallel for schedule(dynamic) reduction(+ : redone) if (may_use_threads(b->count, THREADED_FROM))
    for (size_t first = 0; first < b->count; first += MOTION_BLOCK)
        redone += measure_block(b, kernels, first);
    return redone;
}

static motion_terms terms_at(const motion_batch *b, size_t i) {
    return b->conics ? terms_of_conic(b->conics[i], true) : terms_of_cubic(b->cubics[i], true);
}

/* The units stay on the host, since a float could not hold them. */
static ab_status run_in_single(ab_engine *engine, const motion_batch *b, device_job job) {
    motion_terms *rows = calloc(b->count, sizeof *rows);
    if (!rows)
        return AB_NO_MEMORY;
    for (size_t i = 0; i < b->count; i++) {
        rows[i] = terms_at(b, i);
        rows[i].unit = isnan(rows[i].unit) ? NAN : 1;
    }
    job.input = rows;
    job.input_size = sizeof *rows;
    const ab_status status = ab_device_run(engine->device, job);
    free(rows);
    for (size_t i = 0; i < b->count && status == AB_OK; i++) {
        const double unit = terms_at(b, i).unit;
        if (b->results[AB_LENGTH])
            b->results[AB_LENGTH][i] *= unit;
        if (b->results[AB_ENERGY])
            b->results[AB_ENERGY][i] /= unit;
    }
    return status;
}

static ab_status measure_on_device(ab_engine *engine, const motion_batch *b) {
    const device_job job = {b->conics ? PROGRAM_CONICS : PROGRAM_CUBICS,
                            b->count,
                            numbers_from(b, 0),
                            b->conics ? sizeof(ab_conic) : sizeof(ab_cubic),
                            {b->results[0], b->results[1]},
                            sizeof(double)};
    const ab_status status = ab_engine_is_single(engine) ? run_in_single(engine, b, job)
                                                         : ab_device_run(engine->device, job);
    if (status != AB_OK)
        return ab_fail_batch(status, b->count, b->results[0], b->results[1]);
    engine->handed_back += measure_on_cpu(b, NULL);
    return AB_OK;
}

static ab_status measure_many(ab_engine *engine, const motion_batch *b) {
    if (b->count > 0 && !b->conics && !b->cubics)
        return ab_fail_batch(AB_INVALID, b->count, b->results[0], b->results[1]);
    if (b->count == 0 || (!b->results[0] && !b->results[1]))
        return AB_OK;
    if (ab_engine_has_device(engine))
        return measure_on_device(engine, b);
    measure_on_cpu(b, ab_engine_kernels(engine));
    return AB_OK;
}

ab_status ab_cubic_measure_many(ab_engine *engine, const ab_cubic *curves, size_t count,
                                double *lengths, double *energies) {
    return measure_many(engine, &(motion_batch){NULL, curves, count, {lengths, energies}});
}

/* Only a curve without a result can be invalid. */
ab_status ab_conic_measure_many(ab_engine *engine, const ab_conic *curves, size_t count,
                                double *lengths, double *energies) {
    ab_status status =
        measure_many(engine, &(motion_batch){curves, NULL, count, {lengths, energies}});
    const double *results = lengths ? lengths : energies;
    for (size_t i = 0; i < count && status == AB_OK; i++)
        if ((!results || isnan(results[i])) && !ab_conic_is_valid(curves[i]))
            status = AB_INVALID;
    return status;
}
