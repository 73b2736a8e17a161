/* The floating-point format under `real`: binary32 if REAL_SINGLE is defined, else binary64. */
#pragma once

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
