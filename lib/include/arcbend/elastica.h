/* Elastica, and fitting one to a cubic. The basic curve of modulus k has unit speed:
 *
 *   xi_k(s) = (2 E(s, k) - s, 2 k (1 - cn(s, k))).
 *
 * It has inflections for k < 1 and none for k > 1, and tends to a circle as k grows. */
#ifndef ARCBEND_ELASTICA_H
#define ARCBEND_ELASTICA_H

#include "stroke.h"

AB_BEGIN_DECLS

/* origin + scale * exp(i rotation) * xi_k(start + span * tau), for tau in [0, 1]. Its length is
 * scale * |span|. Many sets of parameters give one curve. */
typedef struct {
    double k, start, span, scale, rotation;
    ab_point origin;
} ab_elastica;

/* For every finite k >= 0 and every tau; otherwise NaN. */
ab_point ab_elastica_point(ab_elastica curve, double tau);

/* The direction of travel, continuous in tau. */
double ab_elastica_angle(ab_elastica curve, double tau);

/* Cubics that share the elastica's point and tangent at each joint, and stay within 1e-7 of its
 * length from it. AB_INVALID if its points are not finite. A failure leaves NULL. */
ab_status ab_elastica_to_stroke(ab_elastica curve, ab_stroke **stroke);

/* Points are matched by their share of the arc length, and L is the cubic's length:
 *   l2^2 = mean of |cubic - elastica|^2 / L^2,
 *   h1^2 = l2^2 + mean of (difference of the tangent angles)^2. */
typedef struct {
    ab_elastica curve;
    double l2, h1;
} ab_elastica_fit;

typedef enum {
    AB_FIT_FIRST_GUESS,
    AB_FIT_L2,
    AB_FIT_H1
} ab_fit_goal;

/* The elastica's ends and length are free. The minimum is local; one with l2 > 0.007 is tried again
 * from six more starts. A curve and its reversal get the same elastica. That is not so of a first
 * guess, whose distances are also rough if its span is over 40.
 *
 * AB_INVALID for a single point. AB_NOT_CONVERGED still gives the best curve
 * that was reached, and its true distances. */
ab_status ab_cubic_fit(ab_cubic curve, ab_fit_goal goal, ab_elastica_fit *fit);

AB_END_DECLS
#endif
