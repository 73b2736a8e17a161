/* What a spline holds. */
#pragma once

#include "lib/backend/cpu_kernels.h"
#include "lib/nurbs/span.h"

#include <arcbend/nurbs.h>

struct ab_nurbs {
    int dimension, degree;
    size_t count;
    const cpu_kernels *kernels;
    double *points, *weights, *knots;
    double *starts; /* the distance at each of the knots up to knots[count] */
    double numbers[];
};

/* The spans are those from `degree` to `count - 1`, and some may be empty. */
static inline bool has_span(const ab_nurbs *curve, size_t index) {
    return curve->knots[index] < curve->knots[index + 1];
}

static inline span span_of(const ab_nurbs *curve, size_t index) {
    const size_t first = index - (size_t)curve->degree;
    bool is_rational = false;
    for (size_t i = first; curve->weights && i < index; i++)
        is_rational = is_rational || curve->weights[i] != curve->weights[index];
    return (span){curve->dimension, curve->degree, curve->points + first * (size_t)curve->dimension,
                  is_rational ? curve->weights + first : NULL, curve->knots + first + 1};
}

/* Whether the curve jumps at the knot between two spans that are not empty. */
static inline bool has_gap(const ab_nurbs *curve, size_t before, size_t after) {
    if (after - before <= (size_t)curve->degree)
        return false;
    const span from = span_of(curve, before);
    const span to = span_of(curve, after);
    const vector4 step = POINT_OF(&to, 0) - POINT_OF(&from, curve->degree);
    return SIZE_OF(step) > 0;
}
