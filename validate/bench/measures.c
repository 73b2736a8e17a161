/* Races in measuring quadratics. */
#include "lib/core/vector.h"
#include "validate/bench/races.h"
#include "validate/cases/curves.h"
#include "validate/reference/printed.h"
#include "validate/reference/quadrature.h"

#include <omp.h>

enum {
    SMALL_BATCH = 4096,
    DEVICE_BATCH = 1000000
};

typedef struct {
    ab_engine *engine;
    ab_quad *quads;
    size_t count;
    bool with_energy;
} batch;

/* A long batch repeats its first curves, which keeps the set-up short. */
static batch make_batch(const char *family, size_t count) {
    const batch b = {.quads = g_new(ab_quad, count), .count = count};
    for (size_t i = 0; i < count; i++)
        b.quads[i] = i < 65536 ? quad_of(family_curve(find_curve_family(AB_QUAD, family), 1, i))
                               : b.quads[i - 65536];
    return b;
}

static double *energies_in(const batch *b, double *out) {
    return b->with_energy ? out + b->count : NULL;
}

static void our_batch(const void *work, double *out) {
    const batch *b = work;
    ab_quad_measure_many(b->engine, b->quads, b->count, out, energies_in(b, out));
}

static void our_calls(const void *work, double *out) {
    const batch *b = work;
    double *energies = energies_in(b, out);
#pragma omp parallel for if (b->count > SMALL_BATCH)
    for (size_t i = 0; i < b->count; i++) {
        out[i] = ab_quad_length(b->quads[i]);
        if (energies)
            energies[i] = ab_quad_energy(b->quads[i]);
    }
}

static void printed_loop(const void *work, double *out) {
    const batch *b = work;
    printed_measure_many(b->quads, b->count, out, energies_in(b, out));
}

static void printed_calls(const void *work, double *out) {
    const batch *b = work;
    for (size_t i = 0; i < b->count; i++)
        out[i] = printed_length(b->quads[i]);
}

static void gsl_lengths(const void *work, double *out) {
    const batch *b = work;
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    for (size_t i = 0; i < b->count; i++)
        out[i] = plain_quadrature(ab_quad_segment(b->quads[i]), AB_LENGTH, PLAIN_QAG, 1e-13,
                                  workspace, NULL);
    gsl_integration_workspace_free(workspace);
}

static void race_batch(benchmark *b, const batch *work, const char *label, double target) {
    char name[96];
    g_snprintf(name, sizeof name, "%s, %s", work->with_energy ? "lengths and energies" : "lengths",
               label);
    run_race(b->laps, (race){name, work->with_energy ? "printed (3) and (4)" : "printed (3)",
                             our_batch, printed_loop, work, work->count, target, 1, 1});
}

static void race_backends(benchmark *b, batch work) {
    static const struct {
        const char *name;
        ab_backend backend;
        double target;
    } backends[] = {{"avx512", AB_BACKEND_AVX512, 3},
                    {"avx2", AB_BACKEND_AVX2, 2},
                    {"portable", AB_BACKEND_PORTABLE, 0}};
    for (size_t i = 0; i < COUNT(backends); i++) {
        const ab_status status = ab_engine_open_cpu(backends[i].backend, &work.engine);
        if (status != AB_OK)
            skip_race(b->laps, backends[i].name, ab_status_text(status));
        for (int k = 0; k < 2 && status == AB_OK; k++) {
            work.with_energy = k;
            race_batch(b, &work, backends[i].name, backends[i].target);
        }
        ab_engine_close(work.engine);
    }
}

static void race_hard_batches(benchmark *b) {
    static const char *const families[] = {"nearly-straight", "glyph", "collinear"};
    for (size_t i = 0; i < COUNT(families); i++) {
        batch work = make_batch(families[i], SMALL_BATCH);
        work.with_energy = true;
        race_batch(b, &work, families[i], 0);
        g_free(work.quads);
    }
}

static void race_sizes(benchmark *b, batch work) {
    const size_t largest = work.count;
    char name[96];
    work.with_energy = true;
    for (work.count = 1000; work.count <= largest; work.count *= 10) {
        g_snprintf(name, sizeof name, "lengths and energies, %zu curves, 2 threads", work.count);
        run_race(b->laps, (race){name, "1 thread", our_batch, our_batch, &work, work.count,
                                 work.count == 10000000 ? 1.7 : 0, 2, 1});
    }
}

static void race_device(benchmark *b, batch work, int device) {
    const double start = seconds_now();
    double first = NAN;
    ab_status status = ab_engine_open_device(device, AB_PRECISION_BEST, &work.engine);
    if (status == AB_OK)
        status = ab_quad_measure_many(work.engine, work.quads, 1, &first, NULL);
    if (status != AB_OK) {
        skip_race(b->laps, "OpenCL", ab_status_text(status));
        ab_engine_close(work.engine);
        return;
    }
    b->start_up_seconds = seconds_now() - start;
    g_strlcpy(b->device, ab_engine_name(work.engine), sizeof b->device);
    work.count = MIN(work.count, DEVICE_BATCH);
    for (int k = 0; k < 2; k++) {
        work.with_energy = k;
        run_race(b->laps, (race){k ? "OpenCL lengths and energies, with transfers"
                                   : "OpenCL lengths, with transfers",
                                 "our scalar loop, all threads", our_batch, our_calls, &work,
                                 work.count, 1, 1, omp_get_num_procs()});
    }
    ab_engine_close(work.engine);
}

void race_quadratics(benchmark *b, int device, size_t largest) {
    const batch large = make_batch("ordinary", MAX(largest, SMALL_BATCH));
    const batch small = {.quads = large.quads, .count = SMALL_BATCH};
    race_backends(b, small);
    race_hard_batches(b);
    run_race(b->laps, (race){"ab_quad_length, one call", "printed (3), one call", our_calls,
                             printed_calls, &small, small.count, 0.5, 1, 1});
    run_race(b->laps, (race){"lengths, fastest path", "GSL QAG at 1e-13", our_batch, gsl_lengths,
                             &small, small.count, 100, 1, 1});
    race_sizes(b, large);
    race_device(b, large, device);
    g_free(large.quads);
}
