/* The test curves that the figures and the tables share. */
#pragma once

#include <arcbend/conic.h>

/* The middle points of figure 3. */
extern const ab_point conic_examples[3];

/* On the chord from (-1, 0) to (1, 0). */
ab_conic conic_through(ab_point b1, double w);

typedef double conic_estimate(ab_conic curve, double mu);

/* The estimate minus the length, summed over the k pieces of the ellipse (R cos t, sin t). */
double ellipse_error(double major, int pieces, conic_estimate *estimate, double mu);
ab_conic ellipse_piece(double major, int pieces, int index);

/* Estimates that take their mu from the curve. */
double estimate_at_mu_hat(ab_conic curve, double unused);
double estimate_at_mu_star(ab_conic curve, double unused);
