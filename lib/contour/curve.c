#include "lib/contour/curve.h"

#include "lib/core/vector.h"

#include <string.h>

double ab_curve_length(ab_curve curve) {
    return curve.spline ? ab_nurbs_length(curve.spline) : ab_segment_length(curve.segment);
}

static ab_curve_end end_of_spline(const ab_nurbs *spline, double distance) {
    ab_nurbs_place at;
    ab_curve_end end;
    ab_nurbs_sample(spline, &distance, 1, &at);
    memcpy(end.point, at.point, sizeof end.point);
    memcpy(end.tangent, at.tangent, sizeof end.tangent);
    return end;
}

static ab_curve_end end_of_segment(ab_curve curve, ab_point at, double t) {
    const ab_point tangent = ab_segment_tangent(curve.segment, t);
    return (ab_curve_end){{at.x, at.y, curve.z},
                          {tangent.x, tangent.y, isnan(tangent.x) ? NAN : 0}};
}

ab_curve_end ab_curve_first(ab_curve curve) {
    return curve.spline ? end_of_spline(curve.spline, 0)
                        : end_of_segment(curve, curve.segment.b[0], 0);
}

ab_curve_end ab_curve_last(ab_curve curve) {
    return curve.spline ? end_of_spline(curve.spline, INFINITY)
                        : end_of_segment(curve, end_of(curve.segment), 1);
}

double ab_curve_magnitude(ab_curve curve) {
    const size_t numbers = ab_nurbs_count(curve.spline) * (size_t)ab_nurbs_dimension(curve.spline);
    double size = curve.spline ? 0 : fabs(curve.z);
    for (size_t i = 0; i < numbers; i++)
        size = larger(fabs(ab_nurbs_points(curve.spline)[i]), size);
    for (size_t i = 0; !curve.spline && i < ab_segment_point_count(curve.segment); i++)
        size = larger(extent(curve.segment.b[i]), size);
    return size;
}

double ab_contour_length(ab_contour contour) {
    double length = 0;
    for (size_t i = 0; i < contour.count; i++)
        length += ab_curve_length(contour.curves[i]);
    return length;
}

bool ab_contour_is_closed(ab_contour contour) {
    if (!contour.curves)
        return false;
    const double length = ab_contour_length(contour);
    if (!(length > 0) || contour.is_closed)
        return length > 0;
    const ab_curve first = contour.curves[0];
    const double gap = distance_in_space(ab_curve_first(first).point,
                                         ab_curve_last(contour.curves[contour.count - 1]).point);
    return gap <= SAME_PLACE * length + MEETING_GAP * ab_curve_magnitude(first) && gap < length / 2;
}

static bool is_valid(ab_contour contour) {
    for (size_t i = 0; contour.curves && i < contour.count; i++)
        if (!contour.curves[i].spline &&
            !(ab_segment_is_valid(contour.curves[i].segment) && isfinite(contour.curves[i].z)))
            return false;
    return contour.curves || contour.count == 0;
}

bool ab_contours_are_valid(const ab_contour *contours, size_t count) {
    for (size_t i = 0; contours && i < count; i++)
        if (!is_valid(contours[i]))
            return false;
    return contours || count == 0;
}
