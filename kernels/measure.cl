/* Batch length and energy of quadratics. A work-item takes REAL_LANES curves, and the host pads
 * the buffers for the last vector. */
#include "real_opencl.h"

#include "quad_measure.h"

#ifdef REAL_SINGLE

/* Rounding the points to floats would ruin flat curves, so the host sends the scaled legs and
 * their cross product instead. */
__kernel void measure(uint count, __global const float *curves, __global float *lengths,
                      __global float *energies) {
    const size_t i = get_global_id(0);
    if (i >= count)
        return;
    __global const float *row = curves + 5 * i;
    const quad_shape shape = quad_shape_of((quad_legs){row[0], row[1], row[2], row[3]}, row[4]);
    if (lengths)
        lengths[i] = shape_length(shape);
    if (energies)
        energies[i] = guarded_energy(shape, 1);
}

#else

FORMULA real coordinate(__global const double *first) {
#if REAL_LANES == 1
    return *first;
#else
    return (real)(first[0], first[6], first[12], first[18]);
#endif
}

__kernel void measure(uint count, __global const double *curves, __global double *lengths,
                      __global double *energies) {
    const size_t i = REAL_LANES * get_global_id(0);
    if (i >= count)
        return;
    __global const double *row = curves + 6 * i;
    const quad_points points = {coordinate(row),     coordinate(row + 1), coordinate(row + 2),
                                coordinate(row + 3), coordinate(row + 4), coordinate(row + 5)};
    if (lengths)
        r_store(points_length(points), lengths + i);
    if (energies)
        r_store(points_energy(points), energies + i);
}

#endif
