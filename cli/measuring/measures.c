#include "cli/measuring/measures.h"

#include <glib.h>
#include <math.h>

enum {
    THREADED_FROM = 256,
    SPLINE_CHUNKS = 256
};

static bool measure_spline(const ab_nurbs *curve, bool wants_radius, segment_measures *found) {
    ab_nurbs_place tightest = {.u = NAN};
    const double radius = wants_radius ? ab_nurbs_min_radius(curve, &tightest) : NAN;
    *found = (segment_measures){ab_nurbs_length(curve), ab_nurbs_energy(curve), radius, tightest.u};
    return !isnan(found->energy) && !(wants_radius && isnan(radius));
}

static ab_status measure_splines(const row_batch *batch, bool wants_radii,
                                 segment_measures *measures) {
    size_t count = 0;
    for (size_t i = 0; i < batch->count; i++)
        count += batch->rows[i].spline != NULL;

    bool has_failed = false;
#pragma omp parallel for schedule(dynamic, batch->count / SPLINE_CHUNKS + 1)                       \
    reduction(||                                                                                   \
              : has_failed) if (count > 1)
    for (size_t i = 0; i < batch->count; i++)
        if (batch->rows[i].spline &&
            !measure_spline(batch->rows[i].spline, wants_radii, &measures[i]))
            has_failed = true;
    return has_failed ? AB_NOT_CONVERGED : AB_OK;
}

static ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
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

ab_status measure_rows(ab_engine *engine, const row_batch *batch, bool wants_radii,
                       segment_measures *measures) {
    const ab_status status =
        measure_segments(engine, batch->items, batch->count, wants_radii, measures);
    return status == AB_OK ? measure_splines(batch, wants_radii, measures) : status;
}
