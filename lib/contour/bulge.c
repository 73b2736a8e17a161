/* Circular arcs by their chord and bulge, which keeps the digits that a distant centre would cost.
 */
#include "lib/core/vector.h"

#include <arcbend/contour.h>

#include <float.h>

/* tan(pi / 8), with room for the six decimals that it is often given in. */
#define QUARTER_TURN_BULGE 0.414214

static size_t add_arc(ab_point from, ab_point to, double bulge, ab_segment *segments) {
    const ab_point middle = between(from, to, 0.5);
    const ab_point right = left_of(half_way(to, from));
    if (fabs(bulge) <= QUARTER_TURN_BULGE) {
        const double square = bulge * bulge;
        const ab_point apex = along(middle, right, 2 * bulge / (1 - square));
        *segments = ab_conic_segment((ab_conic){from, apex, to, (1 - square) / (1 + square)});
        return 1;
    }
    const ab_point top = along(middle, right, bulge);
    const double half_bulge = bulge / (1 + hypot(1, bulge));
    const size_t count = add_arc(from, top, half_bulge, segments);
    return count + add_arc(top, to, half_bulge, segments + count);
}

size_t ab_bulge_segments(ab_point from, ab_point to, double bulge,
                         ab_segment segments[AB_MAX_BULGE_SEGMENTS]) {
    if (!segments || !isfinite(bulge) || !is_finite_point(from) || !is_finite_point(to))
        return 0;
    const double height = fabs(bulge) * extent(half_way(from, to));
    if (height > 0 &&
        (fabs(bulge) > 1e-8 || height > DBL_EPSILON * larger(extent(from), extent(to))))
        return add_arc(from, to, bulge, segments);
    *segments = ab_straight_segment(from, to);
    return 1;
}

double ab_segment_bulge(ab_segment curve, double tolerance) {
    if (!ab_segment_is_valid(curve) || curve.kind != AB_CONIC)
        return ab_segment_is_valid(curve) && curve.kind == AB_STRAIGHT ? 0 : NAN;
    const ab_point half = half_way(curve.b[0], curve.b[2]);
    const ab_point way = unit(half);
    const ab_point apex = plus(half_way(curve.b[0], curve.b[1]), half_way(curve.b[2], curve.b[1]));
    const double height = cross(apex, way);
    const double leg = hypot(norm(half), height);
    const double weight = norm(half) / leg;
    const bool is_circular =
        fabs(dot(apex, way)) <= tolerance && fabs(curve.w - weight) * fabs(height) <= tolerance;
    return is_circular ? height / (leg + norm(half)) : NAN;
}
