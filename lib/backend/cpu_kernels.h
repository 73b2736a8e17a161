/* The kernels that work across vector lanes, built once for each instruction set. */
#pragma once

#include "kernels/cubic_legs.h"

#include <arcbend/quad.h>

/* The most that cubic_lengths takes at once. */
#define CUBIC_BLOCK 64

typedef struct {
    const char *name;
    void (*measure_quads)(const ab_quad *curves, size_t count, double *lengths, double *energies);
    void (*cubic_lengths)(const cubic_legs *curves, size_t count, double *lengths);
    double (*cubic_residual)(const cubic_legs *legs);
} cpu_kernels;

extern const cpu_kernels ab_kernels_scalar, ab_kernels_portable;
#ifdef __x86_64__
extern const cpu_kernels ab_kernels_avx2, ab_kernels_avx512;
#endif
