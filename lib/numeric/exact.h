/* Exact sums and products of doubles, for the decisions and differences that rounding would ruin.
 *
 * The library may not depend on GMP, and needs no more than this: polynomials of low degree in
 * finite doubles fit a fixed array, so nothing is allocated and nothing can fail. */
#pragma once

#include "lib/numeric/wide.h"

#include <arcbend/base.h>

#include <stdint.h>

/* A difference of doubles spans 66 limbs at most. Beyond this many, the lowest are dropped. */
#define EXACT_LIMBS 512

/* sign * sum of limbs[i] * 2^(32 (i + shift)). */
typedef struct {
    int sign, shift, count;
    uint32_t limbs[EXACT_LIMBS];
} exact;

typedef struct {
    exact x, y;
} exact_point;

/* A result may be one of the operands. */
void ab_exact_set(exact *result, double value, int exponent);
void ab_exact_copy(exact *result, const exact *a);
void ab_exact_add(exact *result, const exact *a, const exact *b);
void ab_exact_subtract(exact *result, const exact *a, const exact *b);
void ab_exact_multiply(exact *result, const exact *a, const exact *b);
void ab_exact_scale(exact *result, const exact *a, double factor);
void ab_exact_between(exact *result, double from, double to);
wide ab_exact_round(const exact *a);

/* These two are not exact: they keep this many of the highest limbs. */
void ab_exact_shorten(exact *a, int limbs);
void ab_exact_invert(exact *result, const exact *a, int limbs);

void ab_exact_difference(exact_point *result, ab_point from, ab_point to);
void ab_exact_cross(exact *result, const exact_point *a, const exact_point *b);
void ab_exact_dot(exact *result, const exact_point *a, const exact_point *b);
wide ab_exact_rounded_cross(const exact_point *a, const exact_point *b);
wide ab_exact_rounded_dot(const exact_point *a, const exact_point *b);

/* (b - a) x (d - c) within 1e-14 relative, and zero only if it is. Quick unless it cancels. */
wide ab_cross_of_edges(ab_point a, ab_point b, ab_point c, ab_point d);

/* |b - a|. */
wide ab_edge_length(ab_point a, ab_point b);
