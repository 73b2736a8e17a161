/* Where a spline has its nodes. Each function keeps the constraints at their places on the
 * curve. */
#pragma once

#include "lib/route/constraints.h"

/* The larger of its end curvatures, times its length, to first order. For an arc it is the turn. */
double ab_bending_of_piece(const spline_node *from, const spline_node *to);

/* Cuts piece i into parts[i] equal steps of its parameter. With 0 it joins the piece to the one
 * before, which must be 0 or 1 itself. */
void ab_recut(spline *curve, list *constraints, const size_t *parts);

/* Splits the pieces that bend too much, or are long beside their neighbours. A leg has two at
 * least. Joins those that are needlessly short, if it may. */
void ab_adapt_mesh(const route_goal *goal, spline *curve, list *constraints, bool may_join);

/* Under a high sharpness, the curvature leaves a stop's given one within a short length. This
 * halves the pieces there until they are that short. */
void ab_grade_towards_curvatures(const route_goal *goal, spline *curve, list *constraints);

/* Joins pieces for as long as any can be joined. */
void ab_coarsen_mesh(const route_goal *goal, spline *curve);
