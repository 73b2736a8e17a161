/* The kernels that work across vector lanes, built once for each instruction set. */
#pragma once

#include "kernels/cubic_legs.h"

#include <arcbend/quad.h>

typedef struct {
    const char *name;
    void (*measure_quads)(const ab_quad *curves, size_t count, double *lengths, double *energies);
    double (*cubic_length)(const cubic_legs *legs);
    double (*cubic_residual)(const cubic_legs *legs);
} cpu_path;

extern const cpu_path ab_path_scalar, ab_path_portable;
#ifdef __x86_64__
extern const cpu_path ab_path_avx2, ab_path_avx512;
#endif
