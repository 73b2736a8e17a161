/* The measures of a batch of segments of mixed kinds. */
#pragma once

#include <arcbend/nurbs.h>

typedef struct {
    double length, energy;
    double radius, t_tightest; /* NaN unless they were asked for */
} segment_measures;

/* On the CPU. AB_NOT_CONVERGED if any measure is NaN. The place of the least radius is a u. */
ab_status measure_splines(ab_nurbs *const *curves, size_t count, bool wants_radii,
                          segment_measures *measures);

ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
                           bool wants_radii, segment_measures *measures);
