/* One curve of any type, for strokes that mix them: measuring, reshaping, and distance along it.
 *
 * A segment of an unknown kind gives NaN, and so does a segment that is made from one. */
#ifndef ARCBEND_SEGMENT_H
#define ARCBEND_SEGMENT_H

#include "conic.h"
#include "cubic.h"
#include "quad.h"

AB_BEGIN_DECLS

typedef enum {
    AB_STRAIGHT,
    AB_QUAD,
    AB_CONIC,
    AB_CUBIC
} ab_segment_kind;

/* A straight segment has two control points, a quadratic or conic three, and a cubic four. */
typedef struct {
    ab_segment_kind kind;
    ab_point b[4];
    double w; /* a conic's weight; the other kinds ignore it */
} ab_segment;

ab_segment ab_straight_segment(ab_point from, ab_point to);
ab_segment ab_quad_segment(ab_quad curve);
ab_segment ab_conic_segment(ab_conic curve);
ab_segment ab_cubic_segment(ab_cubic curve);

/* Whether its kind is known, its points are finite, and a conic's weight is positive and finite. */
bool ab_segment_is_valid(ab_segment curve);

size_t ab_segment_point_count(ab_segment curve);
double ab_segment_length(ab_segment curve);
double ab_segment_energy(ab_segment curve);
ab_point ab_segment_point(ab_segment curve, double t);

/* For segments of any kinds, in any order. Either output may be NULL. If any segment is not valid
 * the status is AB_INVALID, and only its results are NaN. Lines are always measured on the CPU. */
ab_status ab_segment_measure_many(ab_engine *engine, const ab_segment *curves, size_t count,
                                  double *lengths, double *energies);

/* The least box round the curve, to 1e-14 of its largest coordinate. NaN unless it is valid. */
ab_box ab_segment_bounds(ab_segment curve);

/* The same curve, from its end to its start. */
ab_segment ab_segment_reverse(ab_segment curve);

/* Rounding can bend a straight curve, and a bent cubic with a handle on its end has infinite
 * energy. Where that would happen, the next three put the handles on the ends, which keeps it
 * straight. */

/* The parts before and after t, of the same kind and each with its own parameter from 0 to 1. They
 * meet exactly. Either may be NULL. Their points are NaN unless the curve is valid and t in [0, 1].
 */
void ab_segment_split(ab_segment curve, double t, ab_segment *before, ab_segment *after);

/* A conic keeps its weight. The result is not valid if a coordinate overflows. */
ab_segment ab_segment_transform(ab_segment curve, ab_affine map);

/* For a curve read from rounded numbers, with a bound on the error in x and y of each control
 * point. A handle that may be on its end is put there, and a curve that may be straight is made so.
 * The ends stay. A conic, and any curve with NULL for the errors, is returned as it is. */
ab_segment ab_segment_snap(ab_segment curve, const ab_point *errors);

/* Whether `after` starts where `before` ends, to 4e-15 of the largest coordinate of the two. */
bool ab_segment_meets(ab_segment before, ab_segment after);

/* The turn of the tangent from the end of one to the start of the other, from 0 to pi and within
 * 1e-14. NaN if either is a single point. */
double ab_segment_corner(ab_segment before, ab_segment after);

/* The unit tangent. Where the speed vanishes it is the limit from above, or from below at t = 1.
 * NaN if the curve is a single point. */
ab_point ab_segment_tangent(ab_segment curve, double t);

/* Positive to the left. 0 on collinear points, and infinite where a curved cubic's speed is 0. */
double ab_segment_curvature(ab_segment curve, double t);

/* The least radius of curvature, from the roots of the derivative of the squared curvature. Within
 * 1e-9 relative on every finite curve, unless the result overflows or underflows. It is +inf on a
 * straight curve, and 0 at a fold, a cusp, or a handle on its end of a curved cubic.
 *
 * `t` may be NULL. It gets a place where the radius is that small, or NaN on a straight curve.
 * Very near a cusp the place is narrower than the last digit of t. */
double ab_segment_min_radius(ab_segment curve, double *t);

/* Negative if t1 < t0, and NaN unless both are in [0, 1]. Within 1e-14 of the whole length. */
double ab_segment_length_between(ab_segment curve, double t0, double t1);

/* The t that lies `distance` along the curve, to 1e-13 of its length or the last digit of t,
 * whichever is coarser. The last digit limits it only near t = 1 on a conic with w > 500.
 * A distance outside the curve gives the nearer end, and a curve of no length gives 0.
 * NaN if the length overflows. */
double ab_segment_parameter_at(ab_segment curve, double distance);

/* The point there, to 1e-13 of the length and the rounding of the coordinates. The last digit of t
 * does not limit it, however heavy a conic is. */
ab_point ab_segment_point_at(ab_segment curve, double distance);

AB_END_DECLS
#endif
