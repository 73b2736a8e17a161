#pragma once

#include <arcbend/quad.h>

/* Replaces each NaN in a kernel's results, and returns how many there were. */
size_t ab_quad_finish(const ab_quad *curves, size_t count, double *lengths, double *energies);
