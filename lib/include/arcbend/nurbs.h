/* B-splines and NURBS, in the plane and in space.
 *
 * The curve is sum N_i(u) w_i P_i / sum N_i(u) w_i, for u from knots[degree] to knots[count],
 * whether it is clamped or not. A span is its part between two knots. An inner knot of multiplicity
 * degree + 1 may leave a gap, which adds no length, and a corner at a knot adds no energy.
 *
 * The bounds are relative, and hold unless the result overflows or underflows. A curve never
 * changes once it is made, so threads may share one. The measures of a NULL curve are NaN. So is a
 * measure that runs out of memory.
 *
 * A span whose numbers are hundreds of decades apart can take seconds. If it would take over about
 * 20, or over 8,000 bits, the measure is NaN or the status AB_NOT_CONVERGED. */
#ifndef ARCBEND_NURBS_H
#define ARCBEND_NURBS_H

#include "stroke.h"

#define AB_NURBS_MAX_DEGREE 25

AB_BEGIN_DECLS

typedef struct ab_nurbs ab_nurbs;

/* Copies the arrays, and tabulates the lengths of the spans. `points` has count * dimension
 * numbers, and `knots` count + degree + 1. `weights` may be NULL. So may `knots`, which makes them
 * clamped, and even from 0 to 1. AB_INVALID unless ab_nurbs_check passes. A failure leaves NULL. */
ab_status ab_nurbs_new(int dimension, int degree, size_t count, const double *points,
                       const double *weights, const double *knots, ab_nurbs **curve);

typedef struct {
    const char *cause; /* a sentence that lasts, or NULL */
    const char *array; /* "points", "weights" or "knots"; NULL if no one number is at fault */
    size_t index;      /* of that point, weight or knot */
} ab_nurbs_error;

/* AB_OK if the dimension is 2 or 3, the degree is from 1 to AB_NURBS_MAX_DEGREE and under the
 * count, every number is finite, the weights are positive, the knots never decrease, and the
 * curve's range is not empty. `error` may be NULL. */
ab_status ab_nurbs_check(int dimension, int degree, size_t count, const double *points,
                         const double *weights, const double *knots, ab_nurbs_error *error);

/* The cubic through the points, with knots that are the distances along their polyline, from 0.
 * That is how CAD programs read fit points. An end with a tangent leaves along it at unit speed,
 * and one with NULL has no curvature. A point that repeats the one before is passed over.
 *
 * AB_INVALID unless two points differ, every number is finite, and no tangent is 0. */
ab_status ab_nurbs_through(int dimension, size_t count, const double *points,
                           const double *start_tangent, const double *end_tangent,
                           ab_nurbs **curve);

/* Quicker than making it again, since nothing is measured. A failure leaves NULL. */
ab_status ab_nurbs_copy(const ab_nurbs *curve, ab_nurbs **copy);

void ab_nurbs_free(ab_nurbs *curve);

/* What the curve was made from. The arrays last until it is freed, and the weights may be NULL. */
int ab_nurbs_dimension(const ab_nurbs *curve);
int ab_nurbs_degree(const ab_nurbs *curve);
size_t ab_nurbs_count(const ab_nurbs *curve);
const double *ab_nurbs_points(const ab_nurbs *curve);
const double *ab_nurbs_weights(const ab_nurbs *curve);
const double *ab_nurbs_knots(const ab_nurbs *curve);

/* Within 1e-14. */
double ab_nurbs_length(const ab_nurbs *curve);

/* Half the integral of squared curvature, within 1e-11, and 0 on a straight curve. It is +inf where
 * the integral diverges, as at a cusp, and where the curve stops inside a span and turns back. */
double ab_nurbs_energy(const ab_nurbs *curve);

typedef struct {
    size_t span;                 /* it lies from knots[span] to knots[span + 1] */
    double u;                    /* the parameter, to its last digit */
    double distance;             /* from the start of the curve */
    double point[3], tangent[3]; /* z is 0 in the plane */
    double curvature; /* positive to the left in the plane, and in space without a sign */
} ab_nurbs_place;

/* The place at each distance, in any order, to 1e-12 of the length and the rounding of the
 * coordinates. A knot belongs to the span that leaves it, and a distance outside the curve gives
 * the nearer end. The tangent is NaN on a curve of no length.
 *
 * AB_INVALID if a distance is NaN, and only its place is then NaN; or if the length overflows. */
ab_status ab_nurbs_sample(const ab_nurbs *curve, const double *distances, size_t count,
                          ab_nurbs_place *places);

/* The least radius of curvature, within 1e-9. It is +inf on a straight curve, and 0 at a cusp or a
 * fold. A corner is not counted as a radius of 0. `where` may be NULL, and is NaN for +inf. */
double ab_nurbs_min_radius(const ab_nurbs *curve, ab_nurbs_place *where);

/* The largest turn of the tangent at a knot, from 0 to pi and within 1e-12. The joint that closes a
 * curve counts, and a gap does not. `where` may be NULL. It is the start of the span that leaves
 * the corner, or NaN if no joint turns. */
double ab_nurbs_max_corner(const ab_nurbs *curve, ab_nurbs_place *where);

/* The derivatives by each coordinate of the control points, laid out as the points are. They are
 * within about 1e-8 of the largest of them. A span that is a single point adds nothing.
 * AB_DEGENERATE and NaN if the energy is infinite, or if the speed vanishes on a curved span, where
 * the least move can make it so. */
ab_status ab_nurbs_length_gradient(const ab_nurbs *curve, double *gradient);
ab_status ab_nurbs_energy_gradient(const ab_nurbs *curve, double *gradient);

/* The curve as seen from above, with a stroke for each part between gaps. A span of degree 2, or of
 * degree 3 without weights, is one segment, and a straight one is a line. Any other is cubics that
 * stay within `tolerance` of it, or within the rounding of its coordinates if that is more.
 * AB_INVALID unless the tolerance is positive. A failure leaves an empty shape. */
ab_status ab_nurbs_to_shape(const ab_nurbs *curve, double tolerance, ab_shape *shape);

AB_END_DECLS
#endif
