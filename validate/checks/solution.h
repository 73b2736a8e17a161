#pragma once

#include <arcbend/tangency.h>

/* The quantity that was minimised. NaN if there is no curve. */
static inline double minimised_value(ab_tangency problem, const ab_solution *solution) {
    return problem.minimize == AB_ENERGY ? solution->energy : solution->length;
}
