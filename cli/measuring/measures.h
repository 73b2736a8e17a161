/* The measures of a batch of segments and splines. */
#pragma once

#include "formats/rows.h"

typedef struct {
    double length, energy;
    double radius, t_tightest; /* NaN unless they were asked for */
} segment_measures;

/* Splines are measured on the CPU, and give AB_NOT_CONVERGED if any measure is NaN. The place of
 * their least radius is a u. */
ab_status measure_rows(ab_engine *engine, const row_batch *batch, bool wants_radii,
                       segment_measures *measures);
