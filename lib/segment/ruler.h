/* Distances along one segment, made ready for many questions. It serves the usual curve in plain
 * doubles, and gives NaN wherever it cannot keep the bounds of segment.h. */
#pragma once

#include "lib/numeric/motion_terms.h"

#include <arcbend/segment.h>

#define RULER_PANELS 24

typedef struct {
    ab_segment_kind kind;
    motion_walk walk; /* a quadratic is a cubic whose H is linear */
    size_t count;     /* of panels; 0 if the curve is not a usual one */
    double ends[RULER_PANELS + 1], sums[RULER_PANELS + 1];
} ruler;

void ab_ruler_set(ruler *r, ab_segment curve);

/* For a positive distance. Near the far end, or beyond it, t may be a little short of 1. */
double ab_ruler_parameter_at(const ruler *r, double distance);
