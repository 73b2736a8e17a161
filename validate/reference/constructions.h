/* The papers' constructions from their printed formulas, for checking what the figures draw. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/locus.h>

ab_point bernstein_point(ab_segment curve, double t);

/* Equation (6) of Ahn, Hoffmann and Rosen: b1 for a contact at this angle about the centre. */
ab_point touching_middle(ab_point from, ab_point to, ab_obstacle circle, double angle);

/* The angles at which the tangents from a point touch the circle. Returns 2, 1 for a point on it,
 * or 0. */
size_t tangent_angles(ab_point point, ab_obstacle circle, double angles[2]);

/* The arcs whose tangents have both ends on one side. Returns how many there are. */
size_t contact_arcs(ab_point from, ab_point to, ab_obstacle circle, ab_contact_arc arcs[4]);

/* The rest are for the ends (0, 0) and (1, 0), with unit directions there. */

/* Two quadratics on outer legs of length r, after Gu, Yong, Paul and Cheng. */
void pair_on_legs(ab_point leaving, ab_point arriving, double r, ab_segment pieces[2]);

/* The r that makes the four legs equal, by bisection. */
double equal_leg(ab_point leaving, ab_point arriving);

/* The circular arcs on those legs. */
void biarc_on_equal_legs(ab_point leaving, ab_point arriving, ab_segment arcs[2]);

/* Method M4 of Yong and Cheng, for the directions' angles. */
void three_optimised_cubics(double alpha, double beta, ab_segment pieces[3]);
