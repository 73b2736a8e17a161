/* One span of a spline, and the knot insertions that make it a Bezier curve. */
#pragma once

#include "kernels/span_form.h"
#include "lib/numeric/wide.h"

#include <math.h>
#include <stddef.h>

/* A view of the curve's arrays. */
typedef struct {
    int dimension, degree;
    const double *points;  /* degree + 1 of them */
    const double *weights; /* NULL if the span's are all equal */
    const double *knots;   /* 2 degree of them, with the span between the middle two */
} span;

/* Macros, since a function that takes or returns a vector has an ABI for each instruction set. */
#define POINT_OF(s, i)                                                                             \
    ((vector4){(s)->points[(size_t)(i) * (size_t)(s)->dimension],                                  \
               (s)->points[(size_t)(i) * (size_t)(s)->dimension + 1],                              \
               (s)->dimension == 3 ? (s)->points[(size_t)(i)*3 + 2] : 0, 0})
#define SIZE_OF(v) (fabs((v)[0]) + fabs((v)[1]) + fabs((v)[2]))
#define DOT(a, b) ((a)[0] * (b)[0] + (a)[1] * (b)[1] + (a)[2] * (b)[2])
#define CROSS(a, b)                                                                                \
    ((vector4){(a)[1] * (b)[2] - (a)[2] * (b)[1], (a)[2] * (b)[0] - (a)[0] * (b)[2],               \
               (a)[0] * (b)[1] - (a)[1] * (b)[0], 0})

/* Point `target` becomes ((to - at) * point[first] + (at - from) * point[first + 1]) / (to - from).
 */
typedef struct {
    int target, first;
    double from, at, to;
} insertion;

enum {
    MOST_INSERTIONS = PLACE_TERMS * PLACE_TERMS
};

/* For 2 degree knots. A derivative has the same knots without the first and last. */
static inline int plan_insertions(int degree, const double *knots, insertion *steps) {
    int count = 0;
    for (int round = 1; round < degree; round++)
        for (int i = 0; i + round < degree; i++)
            if (knots[i + round - 1] != knots[degree - 1])
                steps[count++] =
                    (insertion){i, i, knots[i + round - 1], knots[degree - 1], knots[i + degree]};
    for (int round = 1; round < degree; round++)
        for (int i = degree; i > round; i--)
            if (knots[degree + i - round] != knots[degree])
                steps[count++] = (insertion){i, i - 1, knots[degree - 1], knots[degree],
                                             knots[degree + i - round]};
    return count;
}

/* (a - b) / (c - d), for knots that may be too far apart to subtract. */
static inline double knot_ratio(double a, double b, double c, double d) {
    return isinf(c - d) ? (a / 2 - b / 2) / (c / 2 - d / 2) : (a - b) / (c - d);
}

/* From B-spline coefficients to Bezier's. */
static inline void insert_knots(int degree, const double *knots, vector4 *c) {
    insertion steps[MOST_INSERTIONS];
    const int count = plan_insertions(degree, knots, steps);
    for (const insertion *s = steps; s < steps + count; s++)
        c[s->target] = knot_ratio(s->to, s->at, s->to, s->from) * c[s->first] +
                       knot_ratio(s->at, s->from, s->to, s->from) * c[s->first + 1];
}

/* What takes the difference of coefficients i + 1 and i to the derivative's, by the span's own t.
 */
static inline double slope_factor(int degree, const double *knots, int i) {
    return degree * knot_ratio(knots[degree], knots[degree - 1], knots[i + degree], knots[i]);
}

/* The binomial coefficient after `before`, which is that of i - 1. Exact up to degree 50. */
static inline double next_binomial(double before, int degree, int i) {
    return i == 0 ? 1 : before * (degree - i + 1) / i;
}

static inline void multiply_binomials(int degree, vector4 *c) {
    double binomial = 1;
    for (int i = 1; i < degree; i++) {
        binomial = next_binomial(binomial, degree, i);
        c[i] *= binomial;
    }
}

/* What a span_form can hold. */
#define MOST_WEIGHT_RATIO 0x1p30

/* Times the power of two that brings the largest near 1, or all 1. Returns whether they are within
 * that ratio. */
static inline bool scale_weights(const span *s, double *weights) {
    double most = 0;
    for (int i = 0; s->weights && i <= s->degree; i++)
        most = s->weights[i] > most ? s->weights[i] : most;
    const int exponent = -wide_of(most).exponent;
    bool are_near = true;
    for (int i = 0; i <= s->degree; i++) {
        weights[i] = s->weights ? times_power(s->weights[i], exponent) : 1;
        are_near = are_near && weights[i] * MOST_WEIGHT_RATIO > 1;
    }
    return are_near;
}

static inline bool is_single_point(const span *s) {
    for (int i = s->dimension; i < (s->degree + 1) * s->dimension; i++)
        if (s->points[i] != s->points[i - s->dimension])
            return false;
    return true;
}
