/* `real` in OpenCL C 1.2. The host defines REAL_SINGLE for floats, and REAL_LANES: 1, or 4 where
 * the device prefers vectors and the program has no branches. */
#pragma OPENCL FP_CONTRACT OFF
#ifndef REAL_SINGLE
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#endif

#include "format.h"

#define FORMULA static inline
#define TABLE __constant

#if REAL_LANES == 1
#define LANES_OF(type) type
#define r_load(values) (*(values))
#define r_store(x, values) (*(values) = (x))
#define r_lane(x, lane) (x)
#define r_all(condition) (condition)
typedef int mask;
#else
#define LANES_OF(type) type##4
#define r_load(values) vload4(0, values)
#define r_store(x, values) vstore4(x, 0, values)
#define r_all all
typedef long4 mask;
#endif

#ifdef REAL_SINGLE
typedef float real;
typedef uint word;
#define r_bits as_uint
#define r_from_bits as_float
#else
typedef LANES_OF(double) real;
typedef LANES_OF(ulong) word;
#define r_bits LANES_OF(as_ulong)
#define r_from_bits LANES_OF(as_double)
#endif

#define r_of(value) ((real)(value))
#define r_select(condition, yes, no) ((condition) ? (yes) : (no))
#define r_sqrt sqrt
#define r_abs fabs
#define r_fma fma

FORMULA real r_max(real a, real b) {
    return a > b ? a : b;
}
