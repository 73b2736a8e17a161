/* The integrands of a span_form at the nodes of one panel, with a node in each lane. */
#pragma once

#include "span_form.h"
#include "tables.h"

/* Sums are kept apart for this many nodes in a row, so that every width of vector adds alike. */
#define SUM_LANES 4

typedef struct {
    real x, y, z, fourth;
} lane_vector4;

/* What the loops over a form depend on. Where it is constant, they unroll. */
typedef struct {
    int degree, hodograph_degree, turn_degree;
    bool is_rational;
} form_shape;

#define PLAIN_CUBIC ((form_shape){3, 2, 2, false})

FORMULA form_shape shape_of(const span_form *form, bool is_rational) {
    return (form_shape){form->degree, form->hodograph_degree, form->turn_degree, is_rational};
}

/* t and 1 - t, each right to its last digit. */
typedef struct {
    real t, rest;
} lane_parameter;

FORMULA lane_parameter nodes_from(double from, double width, double rest, int first) {
    return (lane_parameter){from + width * r_load(span_nodes + first),
                            rest + width * r_load(span_rests + first)};
}

/* Whatever part of the result is not used costs nothing. */
FORMULA lane_vector4 terms_at(const vector4 *c, int degree, lane_parameter at) {
    lane_vector4 sum = {r_of(c[0][0]), r_of(c[0][1]), r_of(c[0][2]), r_of(c[0][3])};
    real power = at.t;
#pragma GCC unroll 2
    for (int i = 1; i <= degree; i++) {
        sum = (lane_vector4){sum.x * at.rest + c[i][0] * power, sum.y * at.rest + c[i][1] * power,
                             sum.z * at.rest + c[i][2] * power,
                             sum.fourth * at.rest + c[i][3] * power};
        power = power * at.t;
    }
    return sum;
}

FORMULA real lane_dot(lane_vector4 a, lane_vector4 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

FORMULA real weight_square_at(const span_form *form, bool is_rational, lane_parameter at) {
    const real w = is_rational ? terms_at(form->place, form->degree, at).fourth : r_of(1);
    return w * w;
}

typedef double node_values[SPAN_NODES];
typedef double sum_lanes __attribute__((vector_size(8 * SUM_LANES), aligned(8)));

FORMULA void store_nodes(double *values, real lanes) {
    memcpy(values, &lanes, sizeof lanes);
}

FORMULA double weighted_sum(const node_values values, const double *weights) {
    const sum_lanes *a = (const sum_lanes *)values;
    const sum_lanes *b = (const sum_lanes *)weights;
    const sum_lanes sums =
        (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3]) + (a[4] * b[4] + a[5] * b[5]);
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

FORMULA double largest_value(const node_values values) {
    real largest = r_load(values);
    for (int i = REAL_LANES; i < SPAN_NODES; i += REAL_LANES)
        largest = r_max(r_load(values + i), largest);
    double result = r_lane(largest, 0);
    for (int lane = 1; lane < REAL_LANES; lane++)
        result = r_lane(largest, lane) > result ? r_lane(largest, lane) : result;
    return result;
}

/* How far the values are from a polynomial, over their mean. It falls as rho^-22 with the Bernstein
 * ellipse rho of their nearest singularity, while the error of the Gauss rule falls as its square.
 */
FORMULA double roughness(const node_values values, double mean) {
    return (fabs(weighted_sum(values, span_left_misses)) +
            fabs(weighted_sum(values, span_right_misses))) /
           mean;
}

/* The same, from lower coefficients. Several singularities can cancel in both misses, but hardly in
 * all of these too. */
FORMULA double tail_roughness(const node_values values, double mean) {
    double sum = 0;
    for (const double *weights = span_tails; weights < span_tails + (size_t)SPAN_TAILS * SPAN_NODES;
         weights += SPAN_NODES)
        sum += fabs(weighted_sum(values, weights));
    return sum / mean;
}
