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

/* The area on its left as seen from above, less that on its right, with a straight line over each
 * gap and from its end to its start. It is within about 1e-14 of the square of its length. NaN if a
 * segment is not valid. */
double ab_contour_area(ab_contour contour);

/* The three functions below take n log n time. They give AB_INVALID if a segment is not valid.
 * Their tolerance is about 1e-9 of the size of the drawing, as the medians of its curves give that,
 * or the rounding of the coordinates if that is more. */

/* Gets a contour that lasts until it returns, and the index of the one that it comes from. */
typedef void ab_contour_visitor(ab_contour contour, size_t source, void *context);

/* Visits what is left, in order, when all that is drawn twice is kept once: curves that are equal
 * in either direction, and the overlap of level lines or of level circular arcs. A level spline of
 * degree 2, or of degree 3 without weights, is compared span by span, and becomes segments if it
 * loses any. A closed contour keeps what it shares with an open one, and otherwise the earlier
 * does. */
ab_status ab_contours_unique(const ab_contour *contours, size_t count, ab_contour_visitor *visit,
                             void *context);

/* Joins contours whose ends are within the gap, in any order and direction, and visits the results.
 * The source of each is its earliest part, which keeps its direction. No curve is moved or added.
 * Loops whose ends coincide are joined first, and then the nearest ends. An end that is left beside
 * a joint closes a loop there if it can, and a piece no longer than the gap goes into the joint. A
 * closed contour joins nothing, and none is closed over a gap of half its length or more. */
ab_status ab_contours_connect(const ab_contour *contours, size_t count, double gap,
                              ab_contour_visitor *visit, void *context);

typedef struct {
    double area;
    ab_point crossing; /* a place where contours cross, which makes the area doubtful; or NaN */
    bool is_checked;   /* false if they are too crowded for the search for one to finish */
} ab_enclosed;

/* What the closed contours enclose as seen from above, less their holes, whichever way each turns.
 * A contour in a hole counts again, and a copy of another does not. Contours may touch, to 1e-7 of
 * their length. Where they cross, each still adds or removes the whole of its ab_contour_area. The
 * time can be quadratic if many contours lie in each other's boxes but not in each other, as
 * interleaved spirals do. */
ab_status ab_contours_enclose(const ab_contour *contours, size_t count, ab_enclosed *result);

AB_END_DECLS
#endif
