/* Segments of mixed kinds, sorted into a batch for each kind. */
#include "lib/backend/engine.h"
#include "lib/core/forks.h"
#include "lib/core/vector.h"

#include <stdlib.h>

/* Small enough to stay in a cache, and for those batches to start no threads of their own. */
enum {
    SLICE = 256
};

typedef union {
    ab_quad quad;
    ab_conic conic;
    ab_cubic cubic;
} any_curve;

typedef struct {
    const ab_segment *curves;
    size_t count;
    double *results[2]; /* by objective; either may be NULL */
    void *room;         /* for `count` of any_curve */
    double *gathered;   /* for twice as many numbers */
} mixed_batch;

/* A line is a quadratic with its middle point on an end. */
static size_t gather_kind(const mixed_batch *b, ab_segment_kind kind) {
    size_t taken = 0;
    for (const ab_segment *s = b->curves; s < b->curves + b->count; s++) {
        if (s->kind != kind)
            continue;
        if (kind == AB_CUBIC)
            ((ab_cubic *)b->room)[taken++] = cubic_of(*s);
        else if (kind == AB_CONIC)
            ((ab_conic *)b->room)[taken++] = conic_of(*s);
        else
            ((ab_quad *)b->room)[taken++] =
                kind == AB_QUAD ? quad_of(*s) : (ab_quad){s->b[0], s->b[0], s->b[1]};
    }
    return taken;
}

static ab_status measure_kind(ab_engine *engine, const mixed_batch *b, ab_segment_kind kind) {
    const size_t taken = gather_kind(b, kind);
    double *lengths = b->results[AB_LENGTH] ? b->gathered : NULL;
    double *energies = b->results[AB_ENERGY] ? b->gathered + b->count : NULL;
    const ab_status status =
        kind == AB_CUBIC   ? ab_cubic_measure_many(engine, b->room, taken, lengths, energies)
        : kind == AB_CONIC ? ab_conic_measure_many(engine, b->room, taken, lengths, energies)
        : kind == AB_QUAD  ? ab_quad_measure_many(engine, b->room, taken, lengths, energies)
                           : ab_quad_measure_many(NULL, b->room, taken, lengths, NULL);
    for (size_t i = 0, k = 0; k < taken; i++) {
        if (b->curves[i].kind != kind)
            continue;
        if (lengths)
            b->results[AB_LENGTH][i] = lengths[k];
        if (energies)
            b->results[AB_ENERGY][i] = kind == AB_STRAIGHT ? 0 : energies[k];
        k++;
    }
    return status == AB_INVALID ? AB_OK : status;
}

static ab_status measure_kinds(ab_engine *engine, const mixed_batch *b) {
    ab_status status = AB_OK;
    for (ab_segment_kind kind = AB_STRAIGHT; kind <= AB_CUBIC && status == AB_OK; kind++)
        status = measure_kind(engine, b, kind);
    if (status != AB_OK)
        return ab_fail_batch(status, b->count, b->results[0], b->results[1]);
    for (size_t i = 0; i < b->count; i++)
        if (!ab_segment_is_valid(b->curves[i]))
            status = ab_fail_batch(AB_INVALID, 1, from_index(b->results[0], i),
                                   from_index(b->results[1], i));
    return status;
}

static ab_status measure_on_cpu(ab_engine *engine, const mixed_batch *b) {
    size_t refused = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : refused) if (may_use_threads(b->count, SLICE + 1))
    for (size_t first = 0; first < b->count; first += SLICE) {
        any_curve room[SLICE];
        double gathered[2 * SLICE];
        const mixed_batch slice = {
            b->curves + first,
            b->count - first < SLICE ? b->count - first : SLICE,
            {from_index(b->results[0], first), from_index(b->results[1], first)},
            room,
            gathered};
        refused += measure_kinds(engine, &slice) != AB_OK;
    }
    return refused > 0 ? AB_INVALID : AB_OK;
}

/* A device wants each kind whole. */
static ab_status measure_on_device(ab_engine *engine, mixed_batch b) {
    b.room = calloc(b.count, sizeof(any_curve));
    b.gathered = calloc(b.count, 2 * sizeof(double));
    const ab_status status = b.room && b.gathered
                                 ? measure_kinds(engine, &b)
                                 : ab_fail_batch(AB_NO_MEMORY, b.count, b.results[0], b.results[1]);
    free(b.room);
    free(b.gathered);
    return status;
}

ab_status ab_segment_measure_many(ab_engine *engine, const ab_segment *curves, size_t count,
                                  double *lengths, double *energies) {
    const mixed_batch b = {curves, count, {lengths, energies}, NULL, NULL};
    if (count == 0)
        return AB_OK;
    if (!curves)
        return ab_fail_batch(AB_INVALID, count, lengths, energies);
    return ab_engine_has_device(engine) ? measure_on_device(engine, b) : measure_on_cpu(engine, &b);
}
