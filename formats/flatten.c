#include "formats/flatten.h"

#include "lib/core/vector.h"

#include <float.h>

#define FIT_TOLERANCE 1e-9

ab_status flatten_spline(const ab_nurbs *curve, ab_shape *shape) {
    const size_t dimension = (size_t)ab_nurbs_dimension(curve);
    const double *points = ab_nurbs_points(curve);
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < ab_nurbs_count(curve); i++)
        cover_point(&box, xy(points[i * dimension], points[i * dimension + 1]));
    const ab_point tolerance = minus(times(box.high, FIT_TOLERANCE), times(box.low, FIT_TOLERANCE));
    return ab_nurbs_to_shape(curve, larger(extent(tolerance), DBL_TRUE_MIN), shape);
}

bool flattens_exactly(const ab_nurbs *curve) {
    const size_t dimension = (size_t)ab_nurbs_dimension(curve);
    const double *points = ab_nurbs_points(curve);
    for (size_t i = 1; dimension == 3 && i < ab_nurbs_count(curve); i++)
        if (points[3 * i + 2] != points[2])
            return false;
    return ab_nurbs_degree(curve) <= (ab_nurbs_weights(curve) ? 2 : 3);
}
