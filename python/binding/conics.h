#pragma once

#include "python/binding/batch.h"

/* The estimates of a conic's length, and A-spline pieces. NULL if there is none of that name. */
const operation *find_conic_operation(const char *name);
