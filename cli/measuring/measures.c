#include "cli/measuring/measures.h"

#include <glib.h>
#include <math.h>

enum {
    THREADED_FROM = 256
};

ab_status measure_splines(ab_nurbs *const *curves, size_t count, bool wants_radii,
                          segment_measures *measures) {
    bool has_failed = false;
#pragma omp parallel for schedule(dynamic) reduction(|| : has_failed) if (count > 1)
    for (size_t i = 0; i < count; i++) {
        ab_nurbs_place tightest = {.u = NAN};
        const double radius = wants_radii ? ab_nurbs_min_radius(curves[i], &tightest) : NAN;
        measures[i] = (segment_measures){ab_nurbs_length(curves[i]), ab_nurbs_energy(curves[i]),
                                         radius, tightest.u};
        has_failed = has_failed || isnan(measures[i].energy) || (wants_radii && isnan(radius));
    }
    return has_failed ? AB_NOT_CONVERGED : AB_OK;
}

ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
                           bool wants_radii, segment_measures *measures) {
    double *results = g_new(double, 2 * count + 1);
    const ab_status status =
        ab_segment_measure_many(engine, curves, count, results, results + count);
    for (size_t i = 0; i < count; i++)
        measures[i] = (segment_measures){results[i], results[count + i], NAN, NAN};
    g_free(results);
    if (wants_radii) {
#pragma omp parallel for schedule(dynamic, THREADED_FROM) if (count > THREADED_FROM)
        for (size_t i = 0; i < count; i++)
            measures[i].radius = ab_segment_min_radius(curves[i], &measures[i].t_tightest);
    }
    return status;
}
