/* The kernels that work across vector lanes, built once for each instruction set. */
#pragma once

#include "kernels/cubic_legs.h"
#include "lib/backend/motion_block.h"

#include <arcbend/quad.h>

typedef struct {
    const char *name;
    /* It leaves NaN where it cannot vouch for a result, and after the last whole vector. Returns
     * how many results from the start are sure to be numbers. */
    size_t (*measure_quads)(const ab_quad *curves, size_t count, double *lengths, double *energies);
    /* For an array of ab_cubic or ab_conic. It leaves NaN where it cannot vouch for a result. */
    void (*measure_motions)(const double *curves, size_t count, bool are_conics,
                            ab_objective objective, double *results);
    double (*cubic_residual)(const cubic_legs *legs);
} cpu_kernels;

extern const cpu_kernels ab_kernels_scalar, ab_kernels_portable;
#ifdef __x86_64__
extern const cpu_kernels ab_kernels_avx2, ab_kernels_avx512;
#endif
