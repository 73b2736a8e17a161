/* Batch length and energy of cubics and conics: a work-item takes one curve. */
#include "real_opencl.h"

#include "motion_walk.h"

#ifdef REAL_SINGLE

/* Rounding the points to floats would ruin flat curves, so the host sends the terms instead. */
FORMULA motion_terms terms_at(__global const scalar *curves, size_t index, int mode) {
    return ((__global const motion_terms *)curves)[index];
}

#else

FORMULA motion_terms terms_at(__global const scalar *curves, size_t index, int mode) {
    __global const scalar *n = curves + (mode & OF_CONIC ? 7 : 8) * index;
    const lane_point b[4] = {
        {n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], mode & OF_CONIC ? 0 : n[7]}};
    return mode & OF_CONIC ? conic_terms(b, n[6], mode & OF_ENERGY)
                           : cubic_terms(b, mode & OF_ENERGY);
}

#endif

FORMULA void measure_item(uint count, __global const scalar *curves, __global scalar *lengths,
                          __global scalar *energies, int kind) {
    const size_t i = get_global_id(0);
    if (i < count && lengths)
        lengths[i] = measure_motion(terms_at(curves, i, kind), kind);
    if (i < count && energies)
        energies[i] = measure_motion(terms_at(curves, i, kind | OF_ENERGY), kind | OF_ENERGY);
}

__kernel void cubics(uint count, __global const scalar *curves, __global scalar *lengths,
                     __global scalar *energies) {
    measure_item(count, curves, lengths, energies, 0);
}

__kernel void conics(uint count, __global const scalar *curves, __global scalar *lengths,
                     __global scalar *energies) {
    measure_item(count, curves, lengths, energies, OF_CONIC);
}
