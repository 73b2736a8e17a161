/* Kim and Ahn's estimates of a conic's length as they are printed, in long double. */
#pragma once

#include <arcbend/segment.h>

/* What the estimates take from a control polygon: Lb, Lp and Lq, and the two exponents. */
typedef struct {
    long double chord, polygon, parabola, mu_hat, mu_star;
} polygon_lengths;

polygon_lengths lengths_of_polygon(ab_point b0, ab_point b1, ab_point b2);

typedef enum {
    LINEAR_ESTIMATE,
    POWER_ESTIMATE
} estimate_family;

typedef enum {
    GIVEN_MU,
    OWN_MU /* mu hat in the linear family, and |mu*| in the other */
} mu_choice;

typedef struct {
    estimate_family family;
    mu_choice choice;
    double mu;
} length_estimate;

long double estimated_length(const polygon_lengths *lengths, long double w, length_estimate kind);

#define MAX_QUARTER_PIECES 64

/* An ellipse, cut at even steps of its parameter. */
typedef struct {
    polygon_lengths pieces[MAX_QUARTER_PIECES];
    size_t count; /* in a quarter */
    long double w, length;
} measured_ellipse;

measured_ellipse measure_ellipse(ab_point semi_axes, size_t pieces);

/* The size of the estimate's error, summed over the whole ellipse. */
double whole_error(const measured_ellipse *e, length_estimate kind);
