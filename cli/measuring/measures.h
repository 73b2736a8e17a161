/* The measures of a batch of segments of mixed kinds. */
#pragma once

#include <arcbend/segment.h>

typedef struct {
    double length, energy;
    double radius, t_tightest; /* NaN unless they were asked for */
} segment_measures;

ab_status measure_segments(ab_engine *engine, const ab_segment *curves, size_t count,
                           bool wants_radii, segment_measures *measures);
