/* Curves that leave one point and reach another in given directions, after Gu, Yong, Paul and
 * Cheng. AB_DEGENERATE comes with pieces that meet the data, but fold back or have a corner. */
#ifndef ARCBEND_HERMITE_H
#define ARCBEND_HERMITE_H

#include "segment.h"

AB_BEGIN_DECLS

/* The directions point the way of travel, and may have any length. Equal ends, a zero direction or
 * a number that is not finite is AB_INVALID. Directions within 1e-12 count as parallel. */
typedef struct {
    ab_point from, to;
    ab_point leaving, arriving;
} ab_hermite;

/* One quadratic, by their Theorem 1. AB_INFEASIBLE if none fits. */
ab_status ab_hermite_single(ab_hermite data, ab_quad *curve);

/* Two quadratics with a C1 join, by their Theorem 2. The outer legs have length r > 0. */
ab_status ab_hermite_pair(ab_hermite data, double r, ab_quad pieces[2]);

/* The paper's choice: 0.3 of the chord. */
double ab_hermite_default_r(ab_hermite data);

/* The r that makes all four legs equal. AB_INFEASIBLE if the directions are the same and do not
 * point forward along the chord. */
ab_status ab_hermite_equal_r(ab_hermite data, double *r);

/* The r in (0, limit] whose pair has the least energy. A limit is needed, because ever wider loops
 * have ever less energy; the chord's length suits most uses. AB_INFEASIBLE if every pair folds. */
ab_status ab_hermite_least_energy_r(ab_hermite data, double limit, double *r);

/* Two circular arcs on the polygon of equal legs. AB_INFEASIBLE if that is missing or folds. */
ab_status ab_hermite_biarc(ab_hermite data, ab_conic arcs[2]);

/* The cubic that minimises the integral of |C''|^2, after Yong and Cheng. AB_INFEASIBLE if it would
 * run against one of the directions. */
ab_status ab_hermite_optimized_cubic(ab_hermite data, ab_cubic *curve);

/* Three such cubics, by a second-hand account of their method M4. It is meant for leaving at 60 to
 * 120 degrees from the chord and arriving at 0 to 120; AB_INFEASIBLE where a piece does not exist.
 */
ab_status ab_hermite_three_cubics(ab_hermite data, ab_cubic pieces[3]);

AB_END_DECLS
#endif
