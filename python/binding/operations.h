#pragma once

#include "python/binding/batch.h"

/* NULL if there is none of that name. */
const operation *find_operation(const char *name);
