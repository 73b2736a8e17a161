#include "cli/measuring/measures.h"

#include "lib/segment/segment.h"

#include <glib.h>

enum {
    THREADED_FROM = 256
};

/* Sets `taken` to the number of quadratics. */
static ab_status measure_quads(ab_engine *engine, const ab_segment *curves, size_t count,
                               segment_measures *measures, size_t *taken) {
    ab_quad *quads = g_new(ab_quad, count);
    double *lengths = g_new(double, 2 * count);
    double *energies = lengths + count;
    *taken = 0;
    for (size_t i = 0; i < count; i++)
        if (curves[i].kind == AB_QUAD)
            quads[(*taken)++] = quad_of(curves[i]);
    const ab_status status = ab_quad_measure_many(engine, quads, *taken, lengths, energies);
    for (size_t i = 0, k = 0; i < count; i++) {
        if (curves[i].kind == AB_QUAD) {
            measures[i] = (segment_measures){lengths[k], energies[k], NAN, NAN};
            k++;
        }
    }
    g_free(quads);
    g_free(lengths);
    return status;
}

ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
                           bool wants_radii, segment_measures *measures) {
    size_t quads = 0;
    const ab_status status = measure_quads(engine, curves, count, measures, &quads);
#pragma omp parallel for schedule(dynamic,                                                         \
                                  64) if ((wants_radii ? count : count - quads) >= THREADED_FROM)
    for (size_t i = 0; i < count; i++) {
        if (curves[i].kind != AB_QUAD)
            measures[i] = (segment_measures){ab_segment_length(curves[i]),
                                             ab_segment_energy(curves[i]), NAN, NAN};
        if (wants_radii)
            measures[i].radius = ab_segment_min_radius(curves[i], &measures[i].t_tightest);
    }
    return status;
}
