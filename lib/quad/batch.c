/* Many quadratics at once, on threads or on a device. */
#include "lib/quad/points.h"

#include "lib/backend/engine.h"
#include "lib/core/forks.h"
#include "lib/core/vector.h"

#include <arcbend/quad.h>

#include <stdlib.h>

/* Waking a thread costs about as much as measuring one block. */
enum {
    BLOCK = 4096,
    THREADED_FROM = 4 * BLOCK
};

/* Replaces each NaN in a kernel's results, and returns how many curves had one. */
static size_t finish(const ab_quad *curves, size_t count, double *lengths, double *energies) {
    size_t redone = 0;
    for (size_t i = 0; i < count; i++) {
        const bool lacks_length = lengths && isnan(lengths[i]);
        const bool lacks_energy = energies && isnan(energies[i]);
        if (lacks_length)
            lengths[i] = ab_quad_length(curves[i]);
        if (lacks_energy)
            energies[i] = ab_quad_energy(curves[i]);
        redone += lacks_length || lacks_energy;
    }
    return redone;
}

static void measure_block(const cpu_kernels *kernels, const ab_quad *curves, size_t count,
                          double *lengths, double *energies) {
    const size_t done = kernels->measure_quads(curves, count, lengths, energies);
    finish(curves + done, count - done, from_index(lengths, done), from_index(energies, done));
}

static void measure_on_cpu(const cpu_kernels *kernels, const ab_quad *curves, size_t count,
                           double *lengths, double *energies) {
    if (!may_use_threads(count, THREADED_FROM)) {
        measure_block(kernels, curves, count, lengths, energies);
        return;
    }
#pragma omp parallel for schedule(guided)
    for (size_t first = 0; first < count; first += BLOCK)
        measure_block(kernels, curves + first, count - first < BLOCK ? count - first : BLOCK,
                      from_index(lengths, first), from_index(energies, first));
}

typedef struct {
    quad_legs legs;
    double cross;
} single_row;

/* A cross product too small for a float must not pass for zero. The least float is as good to the
 * length, and makes the energy come back. */
static single_row single_row_of(ab_quad curve) {
    const scaled_legs scaled = scaled_legs_of(points_of(curve));
    const double area = accurate_cross(points_of(curve), scaled);
    const bool is_collinear = area == 0 && fabs(log2(scaled.unit)) < 200;
    return (single_row){scaled.legs, is_collinear || fabs(area) > 0x1p-100 ? area : 0x1p-100};
}

static ab_status measure_in_single(ab_engine *engine, const ab_quad *curves, size_t count,
                                   double *lengths, double *energies) {
    single_row *rows = calloc(count, sizeof *rows);
    if (!rows)
        return AB_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        rows[i] = single_row_of(curves[i]);
    const device_job job = {PROGRAM_MEASURE,     count,         rows, sizeof *rows,
                            {lengths, energies}, sizeof(double)};
    const ab_status status = ab_device_run(engine->device, job);
    free(rows);
    for (size_t i = 0; i < count && status == AB_OK; i++) {
        const double size = scaled_legs_of(points_of(curves[i])).unit;
        if (lengths)
            lengths[i] *= size;
        if (energies)
            energies[i] /= size;
    }
    return status;
}

ab_status ab_quad_measure_many(ab_engine *engine, const ab_quad *curves, size_t count,
                               double *lengths, double *energies) {
    if (count == 0 || (curves && !lengths && !energies))
        return AB_OK;
    ab_status status = AB_OK;
    if (!curves) {
        status = AB_INVALID;
    } else if (!ab_engine_has_device(engine)) {
        measure_on_cpu(ab_engine_kernels(engine), curves, count, lengths, energies);
        return AB_OK;
    } else if (ab_device_is_single(engine->device)) {
        status = measure_in_single(engine, curves, count, lengths, energies);
    } else {
        const device_job job = {PROGRAM_MEASURE,     count,         curves, sizeof *curves,
                                {lengths, energies}, sizeof(double)};
        status = ab_device_run(engine->device, job);
    }
    if (status == AB_OK) {
        engine->handed_back += finish(curves, count, lengths, energies);
        return AB_OK;
    }
    return ab_fail_batch(status, count, lengths, energies);
}
