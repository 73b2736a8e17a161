/* The test curves that the figures and the tables share. */
#pragma once

#include <arcbend/conic.h>

/* On the chord from (-1, 0) to (1, 0). */
ab_conic conic_through(ab_point b1, double w);

typedef double conic_estimate(ab_conic curve, double mu);

/* Cut at even steps of its parameter, from the x axis on. */
typedef struct {
    ab_point semi_axes;
    int pieces; /* a multiple of 4 */
} cut_ellipse;

ab_conic ellipse_piece(cut_ellipse e, int index);

/* The estimate minus the length, summed over the pieces. */
double ellipse_error(cut_ellipse e, conic_estimate *estimate, double mu);

/* Estimates that take their mu from the curve. */
double estimate_at_mu_hat(ab_conic curve, double unused);
double estimate_at_mu_star(ab_conic curve, double unused);
