/* The kernels that work across vector lanes, built once for each instruction set. */
#pragma once

#include "kernels/cubic_legs.h"
#include "kernels/span_form.h"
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
    /* For splines, as kernels/span_panels.h and span_gradient.h describe them. */
    bool (*length_panels)(const span_form *form, double least, panel_table *table);
    bool (*energy_panels)(const span_form *form, panel_table *table);
    double (*length_within)(const span_form *form, double from, double to, double ending[2]);
    void (*span_adjoint)(const span_form *form, const panel_table *table,
                         const gradient_setting *setting, span_adjoint *adjoint);
} cpu_kernels;

extern const cpu_kernels ab_kernels_scalar, ab_kernels_portable;
#ifdef __x86_64__
extern const cpu_kernels ab_kernels_avx2, ab_kernels_avx512;
#endif
