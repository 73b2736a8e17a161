/* Batch lambda-residuals: a work-item takes one cubic. */
#include "real_opencl.h"

#include "cubic_residual.h"

__kernel void residual(uint count, __global const cubic_legs *curves, __global scalar *residuals) {
    const size_t i = get_global_id(0);
    if (i >= count)
        return;
    const cubic_legs legs = curves[i];
    residuals[i] = cubic_residual(&legs);
}
