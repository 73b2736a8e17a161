/* Contours, which are the strokes of a drawing that is to be cut. Unlike an ab_stroke, a contour
 * may hold splines, leave the plane and have small gaps. */
#ifndef ARCBEND_CONTOUR_H
#define ARCBEND_CONTOUR_H

#include "nurbs.h"

AB_BEGIN_DECLS

/* A spline, or if that is NULL, a segment in the plane at the height z. */
typedef struct {
    ab_segment segment;
    double z;
    const ab_nurbs *spline;
} ab_curve;

double ab_curve_length(ab_curve curve);

/* The unit tangent points the way of travel, and is NaN on a curve of no length. */
typedef struct {
    double point[3], tangent[3];
} ab_curve_end;

ab_curve_end ab_curve_first(ab_curve curve);
ab_curve_end ab_curve_last(ab_curve curve);

/* The largest coordinate of any control point, without its sign. */
double ab_curve_magnitude(ab_curve curve);

#define AB_MAX_BULGE_SEGMENTS 4

/* The circular arc between two points, as conics of at most a quarter turn. The bulge is the
 * tangent of a quarter of the sweep, and is positive for a turn to the left. An arc that rounding
 * cannot tell from its chord is one straight segment. Returns their number, or 0 unless all is
 * finite. A segment is not valid if its coordinates overflow. */
size_t ab_bulge_segments(ab_point from, ab_point to, double bulge,
                         ab_segment segments[AB_MAX_BULGE_SEGMENTS]);

/* 0 for a straight segment. NaN for any other, but for a conic that is within about this distance
 * of a circular arc. */
double ab_segment_bulge(ab_segment curve, double tolerance);

/* Curves in the order of travel. It owns nothing. */
typedef struct {
    const ab_curve *curves;
    size_t count;
    bool is_closed; /* even if its ends are apart */
} ab_contour;

/* Whether it has a length, and either says that it is closed or ends where it starts, to 1e-9 of
 * that length or the rounding of its coordinates. */
bool ab_contour_is_closed(ab_contour contour);

AB_END_DECLS
#endif
