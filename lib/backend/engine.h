#pragma once

#include "lib/backend/device.h"
#include "lib/backend/path.h"

#include <stdatomic.h>

struct ab_engine {
    const cpu_path *path;
    cl_runner *device; /* NULL on the CPU */
    atomic_size_t handed_back;
};

/* These accept NULL, the fastest CPU path. */
const cpu_path *ab_engine_path(const ab_engine *engine);
bool ab_engine_has_device(const ab_engine *engine);

/* What a failed batch leaves in an output. Accepts NULL. */
void ab_fill_nan(double *values, size_t count);
