#include "formats/dxf/spline_writer.h"

#include "formats/dxf/arc_writer.h"
#include "formats/dxf/space.h"
#include "lib/core/vector.h"

/* Of the flags in group 70. */
enum {
    IS_RATIONAL = 4,
    IS_PLANAR = 8
};

static void begin_spline(dxf_text *out, int flags, size_t degree, size_t count) {
    GString *text = begin_entity(out, "SPLINE", "AcDbSpline");
    if (flags & IS_PLANAR)
        put_point(text, 210, xy(0, 0), 1);
    put_number(text, 70, flags);
    put_number(text, 71, (double)degree);
    put_number(text, 72, (double)(count + degree + 1));
    put_number(text, 73, (double)count);
    put_number(text, 74, 0);
}

static size_t point_count(const ab_curve *curve) {
    return curve->spline ? ab_nurbs_count(curve->spline) : ab_segment_point_count(curve->segment);
}

static triple control_point(const ab_curve *curve, size_t index) {
    if (!curve->spline)
        return (triple){curve->segment.b[index].x, curve->segment.b[index].y, curve->z};
    const size_t dimension = (size_t)ab_nurbs_dimension(curve->spline);
    const double *point = ab_nurbs_points(curve->spline) + index * dimension;
    return (triple){point[0], point[1], dimension == 3 ? point[2] : 0};
}

static double weight_of(const ab_curve *curve, size_t index) {
    if (curve->spline)
        return ab_nurbs_weights(curve->spline) ? ab_nurbs_weights(curve->spline)[index] : 1;
    return curve->segment.kind == AB_CONIC && index == 1 ? curve->segment.w : 1;
}

static void put_control_point(GString *text, int code, const ab_curve *curve, size_t index) {
    const triple point = control_point(curve, index);
    put_point(text, code, xy(point.x, point.y), point.z);
}

/* 0 unless it is one Bezier curve with the weight 1 at its ends. */
static size_t bezier_degree(const ab_curve *curve) {
    const size_t degree = point_count(curve) - 1;
    const double *knots = ab_nurbs_knots(curve->spline);
    const bool is_bezier =
        !curve->spline || ((size_t)ab_nurbs_degree(curve->spline) == degree &&
                           knots[1] == knots[degree] && knots[degree + 1] == knots[2 * degree]);
    return is_bezier && weight_of(curve, 0) == 1 && weight_of(curve, degree) == 1 ? degree : 0;
}

static bool meets(const ab_curve *before, const ab_curve *after) {
    const triple gap =
        triple_along(control_point(after, 0), control_point(before, point_count(before) - 1), -1);
    return triple_norm(gap) <= 2 * MEETING_GAP * ab_curve_magnitude(*before);
}

static void write_nurbs(dxf_text *out, const ab_curve *curve) {
    const size_t count = ab_nurbs_count(curve->spline);
    const size_t degree = (size_t)ab_nurbs_degree(curve->spline);
    const bool is_rational = ab_nurbs_weights(curve->spline) != NULL;
    begin_spline(out,
                 (is_rational ? IS_RATIONAL : 0) |
                     (ab_nurbs_dimension(curve->spline) == 2 ? IS_PLANAR : 0),
                 degree, count);
    for (size_t i = 0; i <= count + degree; i++)
        put_number(out->text, 40, ab_nurbs_knots(curve->spline)[i]);
    for (size_t i = 0; i < count && is_rational; i++)
        put_number(out->text, 41, weight_of(curve, i));
    for (size_t i = 0; i < count; i++)
        put_control_point(out->text, 10, curve, i);
}

/* Each curve is a span, between knots of the multiplicity that leaves it whole. */
static void write_beziers(dxf_text *out, const ab_curve *curves, size_t count, size_t degree) {
    const size_t last = count * degree;
    int flags = IS_PLANAR;
    for (size_t i = 0; i < last; i++) {
        flags |= weight_of(&curves[i / degree], i % degree) != 1 ? IS_RATIONAL : 0;
        flags &= ab_nurbs_dimension(curves[i / degree].spline) == 3 ? ~IS_PLANAR : flags;
    }
    begin_spline(out, flags, degree, last + 1);
    for (size_t i = 0; i <= last + 1 + degree; i++) {
        const size_t knot = MIN((MAX(i, 1) - 1) / degree, count);
        put_number(out->text, 40, (double)knot);
    }
    for (size_t i = 0; i <= last && (flags & IS_RATIONAL); i++)
        put_number(out->text, 41, i < last ? weight_of(&curves[i / degree], i % degree) : 1);
    for (size_t i = 0; i < last; i++)
        put_control_point(out->text, 10, &curves[i / degree], i % degree);
    put_control_point(out->text, 10, &curves[count - 1], degree);
}

size_t write_spline(dxf_text *out, const ab_curve *curves, size_t count) {
    const size_t degree = bezier_degree(curves);
    size_t taken = 1;
    while (degree > 0 && taken < count && bezier_degree(&curves[taken]) == degree &&
           meets(&curves[taken - 1], &curves[taken]) && !is_line_or_arc(&curves[taken]))
        taken++;
    if (curves->spline && taken == 1)
        write_nurbs(out, curves);
    else
        write_beziers(out, curves, taken, point_count(curves) - 1);
    return taken;
}

static void write_vertices(dxf_text *out, const ab_curve *lines, size_t count) {
    const bool is_closed = meets(&lines[count - 1], lines);
    put_text(begin_entity(out, "POLYLINE", "AcDb3dPolyline"), 66, "1");
    put_point(out->text, 10, xy(0, 0), 0);
    put_text(out->text, 70, is_closed ? "9" : "8");
    for (size_t i = 0; i < count + !is_closed; i++) {
        put_text(begin_entity(out, "VERTEX", "AcDbVertex"), 100, "AcDb3dPolylineVertex");
        put_control_point(out->text, 10, &lines[MIN(i, count - 1)], i == count);
        put_text(out->text, 70, "32");
    }
    begin_entity(out, "SEQEND", NULL);
}

size_t write_lines_in_space(dxf_text *out, const ab_curve *curves, size_t count) {
    size_t taken = 0;
    bool slopes = false;
    for (; taken < count && point_count(&curves[taken]) == 2 &&
           (taken == 0 || meets(&curves[taken - 1], &curves[taken]));
         taken++)
        slopes = slopes || curves[taken].spline;
    if (slopes && taken == 1) {
        put_control_point(begin_entity(out, "LINE", "AcDbLine"), 10, curves, 0);
        put_control_point(out->text, 11, curves, 1);
    } else if (slopes) {
        write_vertices(out, curves, taken);
    }
    return slopes ? taken : 0;
}
