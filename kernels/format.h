/* The floating-point format under `real`: binary32 if REAL_SINGLE is defined, else binary64. */
#pragma once

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || __FINITE_MATH_ONLY__
#error "arcbend needs IEEE arithmetic: build it without -ffast-math, -Ofast and their parts"
#endif
#if __FLT_EVAL_METHOD__ == 2
#error "arcbend needs doubles that round as doubles: on 32-bit x86, add -msse2 -mfpmath=sse"
#endif

#ifdef REAL_SINGLE
typedef float scalar;
#define REAL_EPSILON 0x1p-23
#define REAL_SMALLEST 0x1p-126
#define REAL_FRACTION_BITS 23
#define REAL_EXPONENT_FIELD 0x7f800000U
#define REAL_ONE_BITS 0x3f800000U
/* With the longer leg near 1, no term of the energy leaves the range while the shorter leg's
 * square and the cross product stay above this. */
#define REAL_SAFE_FLOOR 0x1p-50
#else
typedef double scalar;
#define REAL_EPSILON 0x1p-52
#define REAL_SMALLEST 0x1p-1022
#define REAL_FRACTION_BITS 52
#define REAL_EXPONENT_FIELD 0x7ff0000000000000UL
#define REAL_ONE_BITS 0x3ff0000000000000UL
#define REAL_SAFE_FLOOR 0x1p-200
#endif
