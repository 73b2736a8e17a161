/* Conics, or rational quadratic Bezier curves:
 *
 *   r(t) = ((1-t)^2 b0 + 2 w t (1-t) b1 + t^2 b2) / ((1-t)^2 + 2 w t (1-t) + t^2).
 *
 * A weight that is not positive and finite is refused, and so is a coordinate that is not finite:
 * with AB_INVALID where there is a status, and otherwise with NaN. */
#ifndef ARCBEND_CONIC_H
#define ARCBEND_CONIC_H

#include "engine.h"

AB_BEGIN_DECLS

typedef struct {
    ab_point b0, b1, b2;
    double w;
} ab_conic;

/* Within 1e-14 relative. Collinear points give the chord, or the way out and back. */
double ab_conic_length(ab_conic curve);

/* Within 1e-12 relative. Collinear points give 0, or +inf if the curve folds back. */
double ab_conic_energy(ab_conic curve);

/* Either output may be NULL. If any curve is refused the
 * status is AB_INVALID, and only that curve's results are NaN. */
ab_status ab_conic_measure_many(ab_engine *engine, const ab_conic *curves, size_t count,
                                double *lengths, double *energies);

ab_point ab_conic_point(ab_conic curve, double t);

/* The parts come in the standard form above, so their parameters are not linear in t. */
void ab_conic_split(ab_conic curve, double t, ab_conic *before, ab_conic *after);

/* As their namesakes in segment.h. */
ab_point ab_conic_tangent(ab_conic curve, double t);
double ab_conic_curvature(ab_conic curve, double t);
double ab_conic_length_between(ab_conic curve, double t0, double t1);
double ab_conic_parameter_at(ab_conic curve, double distance);

/* The estimates of Kim and Ahn mix the chord Lb and the polygon's length Lp. Lq is the length at
 * w = 1, and Lc that of the circular arc which has the same Lb and Lp. All keep their digits on
 * flat curves. */

/* lambda(mu) = (mu Lb + w Lp) / (mu + w), for mu >= 0. */
double ab_conic_linear_estimate(ab_conic curve, double mu);

/* lambda(2), which is Gravesen's estimate. */
double ab_conic_gravesen_estimate(ab_conic curve);

/* (mu_hat Lb + w^mu Lp) / (mu_hat + w^mu), exact at w = 1. mu = 6/5 is best for short pieces. */
double ab_conic_power_estimate(ab_conic curve, double mu);

/* (Lp - Lq) / (Lq - Lb), which makes lambda exact at w = 1. On a straight curve, its limit. */
double ab_conic_mu_hat(ab_conic curve);

/* ln(mu_hat (Lc - Lb) / (Lp - Lc)) / ln(Lb / Lp), which makes the power estimate exact on circular
 * arcs. It is negative inside the curve gamma, -inf on the chord, and NaN at its midpoint. */
double ab_conic_mu_star(ab_conic curve);

/* gamma is the figure eight of the b1 with mu_star = 0. This is its point at an angle from the
 * chord, seen from the chord's midpoint. The lobes lie within pi/4 of the chord's line, and every
 * other angle gives the midpoint. */
ab_point ab_conic_gamma(ab_point from, ab_point to, double angle);

AB_END_DECLS
#endif
