/* One curve of any type, for strokes that mix them, and distance along a curve. */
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

size_t ab_segment_point_count(ab_segment curve);
double ab_segment_length(ab_segment curve);
double ab_segment_energy(ab_segment curve);
ab_point ab_segment_point(ab_segment curve, double t);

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

/* The point there. The last digit of t does not limit it, however heavy a conic is. */
ab_point ab_segment_point_at(ab_segment curve, double distance);

AB_END_DECLS
#endif
