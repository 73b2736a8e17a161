#include "cli/measuring/measures.h"

#include "lib/segment/segment.h"

#include <glib.h>

/* Small enough to stay in a cache, and for the library to start no threads of its own. */
enum {
    SLICE = 256
};

typedef union {
    ab_quad quad;
    ab_conic conic;
    ab_cubic cubic;
} any_curve;

/* `room` takes that many of any_curve, and `results` twice as many numbers. */
static ab_status measure_kind(ab_engine *engine, ab_segment_kind kind, const ab_segment *curves,
                              size_t count, segment_measures *measures, void *room,
                              double *results) {
    size_t taken = 0;
    for (size_t i = 0; i < count; i++) {
        if (curves[i].kind == kind && kind == AB_QUAD)
            ((ab_quad *)room)[taken++] = quad_of(curves[i]);
        else if (curves[i].kind == kind && kind == AB_CONIC)
            ((ab_conic *)room)[taken++] = conic_of(curves[i]);
        else if (curves[i].kind == kind)
            ((ab_cubic *)room)[taken++] = cubic_of(curves[i]);
    }
    const ab_status status =
        kind == AB_QUAD    ? ab_quad_measure_many(engine, room, taken, results, results + count)
        : kind == AB_CONIC ? ab_conic_measure_many(engine, room, taken, results, results + count)
                           : ab_cubic_measure_many(engine, room, taken, results, results + count);
    for (size_t i = 0, k = 0; k < taken; i++) {
        if (curves[i].kind == kind) {
            measures[i] = (segment_measures){results[k], results[count + k], NAN, NAN};
            k++;
        }
    }
    return status;
}

/* A line is a quadratic with its middle point on an end. */
static void measure_lines(const ab_segment *curves, size_t count, segment_measures *measures,
                          ab_quad *room, double *lengths) {
    size_t taken = 0;
    for (size_t i = 0; i < count; i++)
        if (curves[i].kind == AB_STRAIGHT)
            room[taken++] = (ab_quad){curves[i].b[0], curves[i].b[0], curves[i].b[1]};
    ab_quad_measure_many(NULL, room, taken, lengths, NULL);
    for (size_t i = 0, k = 0; k < taken; i++)
        if (curves[i].kind == AB_STRAIGHT)
            measures[i] = (segment_measures){lengths[k++], 0, NAN, NAN};
}

static ab_status measure_slice(ab_engine *engine, const ab_segment *curves, size_t count,
                               segment_measures *measures) {
    void *room = g_new(any_curve, count);
    double *results = g_new(double, 2 * count);
    ab_status status = AB_OK;
    measure_lines(curves, count, measures, room, results);
    for (ab_segment_kind kind = AB_QUAD; kind <= AB_CUBIC && status == AB_OK; kind++)
        status = measure_kind(engine, kind, curves, count, measures, room, results);
    g_free(room);
    g_free(results);
    return status;
}

/* An engine that was asked for may be a device, which wants the whole batch at once. The CPU cannot
 * fail on valid curves. */
ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
                           bool wants_radii, segment_measures *measures) {
    const ab_status status = engine ? measure_slice(engine, curves, count, measures) : AB_OK;
#pragma omp parallel for schedule(dynamic) if (count > SLICE)
    for (size_t first = 0; first < count; first += SLICE) {
        const size_t end = MIN(first + SLICE, count);
        if (!engine)
            measure_slice(NULL, curves + first, end - first, measures + first);
        for (size_t i = first; i < end && wants_radii; i++)
            measures[i].radius = ab_segment_min_radius(curves[i], &measures[i].t_tightest);
    }
    return status;
}
