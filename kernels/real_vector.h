/* `real` as a vector of doubles, as wide as the instruction set that the file is compiled for. */
#pragma once

#include "format.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#if defined(__AVX512F__) || defined(EMULATED_LANES)
#ifdef EMULATED_LANES
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>
#else
#include <immintrin.h>
#endif
#define REAL_LANES 8
#define r_sqrt _mm512_sqrt_pd
#define r_max _mm512_max_pd
#define r_fma _mm512_fmadd_pd
#elif defined(__AVX2__) && defined(__FMA__)
#include <immintrin.h>
#define REAL_LANES 4
#define r_sqrt _mm256_sqrt_pd
#define r_max _mm256_max_pd
#define r_fma _mm256_fmadd_pd
#else
#define REAL_LANES 2
#endif

#define FORMULA static inline __attribute__((always_inline))
#define TABLE static const

typedef double real __attribute__((vector_size(8 * REAL_LANES)));
typedef uint64_t word __attribute__((vector_size(8 * REAL_LANES)));
typedef __typeof__((real){0} < (real){0}) mask;

FORMULA real r_of(scalar value) {
    return value - (real){0};
}
FORMULA real r_load(const scalar *values) {
    real x;
    memcpy(&x, values, sizeof x);
    return x;
}
FORMULA scalar r_lane(real x, int lane) {
    return x[lane];
}
FORMULA word r_bits(real x) {
    return (word)x;
}
FORMULA real r_from_bits(word bits) {
    return (real)bits;
}
FORMULA real r_abs(real x) {
    return r_from_bits(r_bits(x) & ~r_bits(r_of(-0.0)));
}

FORMULA real r_select(mask condition, real yes, real no) {
#if REAL_LANES == 4
    return _mm256_blendv_pd(no, yes, (real)condition);
#else
    return (real)((condition & (mask)yes) | (~condition & (mask)no));
#endif
}

FORMULA int r_all(mask condition) {
#if REAL_LANES == 8
    return _mm512_test_epi64_mask((__m512i)condition, (__m512i)condition) == 0xff;
#elif REAL_LANES == 4
    return _mm256_movemask_pd((real)condition) == 0xf;
#else
    return (condition[0] & condition[1]) != 0;
#endif
}

#if REAL_LANES == 2
FORMULA real r_sqrt(real x) {
    return (real){sqrt(x[0]), sqrt(x[1])};
}
FORMULA real r_max(real a, real b) {
    return r_select(a > b, a, b);
}
#endif
