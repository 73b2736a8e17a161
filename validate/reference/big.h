/* MPFR with values for results, so that a formula reads as printed. Numbers live in a pool that
 * belongs to the thread, until it is rewound. */
#pragma once

#include <arcbend/segment.h>

#include <mpfr.h>

typedef mpfr_srcptr big;

typedef struct {
    big x, y;
} big_point;

/* Empties the pool, and sets the precision in bits. */
void big_start(long precision);

size_t big_mark(void);
void big_rewind(size_t mark);

/* How many bits an exact difference of two of the curve's coordinates can need. */
long coordinate_bits(ab_segment curve);

big big_of(double value);
big add(big a, big b);
big sub(big a, big b);
big mul(big a, big b);
big quo(big a, big b);
big scaled(big a, double factor);
big root(big a);
int sign_of(big a);
long double rounded(big a);

big_point big_edge(ab_point from, ab_point to);
big big_dot(big_point a, big_point b);
big big_cross(big_point a, big_point b);
