/* `real` as one double. Include one real_*.h before any formula.
 *
 * The formulas use only correctly rounded operations, and fuse only where the result is exact.
 * Every double-precision flavour of `real` therefore gives the same bits. */
#pragma once

#include "format.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* The formulas join masks with & and |, as their vector flavours must. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wbitwise-instead-of-logical"
#endif

#define REAL_LANES 1
#define FORMULA static inline __attribute__((always_inline))
#define TABLE static const
#ifdef FP_FAST_FMA
#define r_fma fma
#endif

typedef double real;
typedef uint64_t word;
typedef int mask;

FORMULA real r_of(scalar value) {
    return value;
}
FORMULA real r_load(const scalar *values) {
    return *values;
}
FORMULA scalar r_lane(real x, int lane) {
    (void)lane;
    return x;
}
FORMULA word r_bits(real x) {
    word bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}
FORMULA real r_from_bits(word bits) {
    real x;
    memcpy(&x, &bits, sizeof x);
    return x;
}
FORMULA real r_select(mask condition, real yes, real no) {
    return condition ? yes : no;
}
FORMULA int r_all(mask condition) {
    return condition;
}
FORMULA real r_sqrt(real x) {
    return sqrt(x);
}
FORMULA real r_abs(real x) {
    return fabs(x);
}
FORMULA real r_max(real a, real b) {
    return a > b ? a : b;
}
