#include "formats/gaps.h"

#include "lib/core/vector.h"

/* As a share of the curve before it. A line this short would only make the cutter stop twice more.
 */
#define SMALL_GAP 1e-4

double rounding_of_segment(ab_segment segment) {
    return MEETING_GAP * ab_curve_magnitude((ab_curve){.segment = segment}) +
           1e-13 * distance(segment.b[0], end_of(segment));
}

static ab_point start_of(ab_curve curve) {
    const ab_curve_end end =
        curve.spline ? ab_curve_first(curve)
                     : (ab_curve_end){.point = {curve.segment.b[0].x, curve.segment.b[0].y}};
    return xy(end.point[0], end.point[1]);
}

/* An arc stays circular, and a handle on the end stays there. */
static void add_stretched(GArray *curves, ab_curve curve, ab_point to) {
    const ab_segment own = curve.segment;
    ab_segment pieces[AB_MAX_BULGE_SEGMENTS] = {own};
    const size_t count =
        ab_bulge_segments(own.b[0], to, ab_segment_bulge(own, rounding_of_segment(own)), pieces);
    for (size_t i = ab_segment_point_count(own) - 1;
         count == 0 && i > 0 && same_point(own.b[i], end_of(own)); i--)
        pieces[0].b[i] = to;
    for (size_t i = 0; i < MAX(count, 1); i++)
        g_array_append_vals(curves, &(ab_curve){pieces[i], curve.z, NULL}, 1);
}

static void add_leading_to(GArray *curves, ab_curve curve, ab_curve next) {
    if (!curve.spline && !next.spline && ab_segment_meets(curve.segment, next.segment)) {
        g_array_append_val(curves, curve);
        return;
    }
    const ab_curve_end last = ab_curve_last(curve);
    const ab_point from = {last.point[0], last.point[1]};
    const ab_point to = start_of(next);
    const bool is_small = distance(from, to) <= SMALL_GAP * ab_curve_length(curve);
    if (is_small && !curve.spline && !same_point(from, to))
        add_stretched(curves, curve, to);
    else
        g_array_append_val(curves, curve);
    if (!is_small)
        g_array_append_vals(curves, &(ab_curve){ab_straight_segment(from, to), last.point[2], NULL},
                            1);
}

ab_contour close_gaps(ab_contour stroke, GArray *curves) {
    g_array_set_size(curves, 0);
    for (size_t i = 0; i < stroke.count; i++) {
        if (i + 1 < stroke.count || stroke.is_closed)
            add_leading_to(curves, stroke.curves[i], stroke.curves[(i + 1) % stroke.count]);
        else
            g_array_append_val(curves, stroke.curves[i]);
    }
    return (ab_contour){(const void *)curves->data, curves->len, stroke.is_closed};
}
