#pragma once

#include "lib/backend/cpu_kernels.h"
#include "lib/backend/device.h"

#include <stdatomic.h>

struct ab_engine {
    const cpu_kernels *kernels;
    cl_runner *device; /* NULL on the CPU */
    atomic_size_t handed_back;
};

/* These accept NULL, which stands for the widest instruction set. */
const cpu_kernels *ab_engine_kernels(const ab_engine *engine);
bool ab_engine_has_device(const ab_engine *engine);

/* Part of an output that may be NULL. */
static inline double *from_index(double *values, size_t first) {
    return values ? values + first : NULL;
}

/* Fills with NaN whichever outputs there are, and returns the status. */
ab_status ab_fail_batch(ab_status status, size_t count, double *first, double *second);
