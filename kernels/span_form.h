/* Part of a spline as polynomials in doubles, for t from 0 to 1.
 *
 * A polynomial of degree n is the sum of c[i] t^i (1 - t)^(n - i): Bernstein's form with the
 * binomials multiplied in, in which a product is a convolution. The curve is A / W, and its
 * velocity is H / W^2 with the hodograph H. With T = H x H', the curvature is |T| W^2 / |H|^3. */
#pragma once

#include <stdbool.h>

enum {
    PLACE_TERMS = 26,
    HODOGRAPH_TERMS = 2 * PLACE_TERMS - 2,
    TURN_TERMS = 2 * HODOGRAPH_TERMS - 3,
    MOST_PANELS = 200
};

/* x, y, z, and a fourth number that goes through the same linear steps. */
typedef double vector4 __attribute__((vector_size(32), aligned(8)));

typedef struct {
    int degree, hodograph_degree, turn_degree;
    bool is_rational; /* if not, W is 1 */
    /* Bounds on what rounding has done to H and T. At a given t, that of H is `rounding` times the
     * fourth number. */
    double rounding, hodograph_error, turn_error;
    vector4 place[PLACE_TERMS]; /* A and W */
    vector4 hodograph[HODOGRAPH_TERMS];
    vector4 turn[TURN_TERMS];
} span_form;

/* Intervals of t on each of which one Gauss rule is enough. */
typedef struct {
    int count;
    double ends[MOST_PANELS + 1];
    double sums[MOST_PANELS + 1]; /* the integral up to each end */
} panel_table;

/* For a gradient: the part's range in its span, and the span's W, W' and W''. */
typedef struct {
    bool of_energy;
    double from, width, rest; /* they sum to 1 */
    double per_length_unit, curvature_unit;
    bool is_rational;
    double weights[3][PLACE_TERMS];
} gradient_setting;

/* The derivatives of a measure by the coefficients of the span's A, A' and A''. */
typedef struct {
    vector4 orders[3][PLACE_TERMS];
} span_adjoint;
