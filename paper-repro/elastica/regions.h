/* The regions M and N of section 5.2, where the geometric projection stops at the latest. */
#pragma once

#include "figures/elastica/figures.h"

/* Counts on a grid of end angles. */
typedef struct {
    size_t polygons, in_zone, with_least_leg;
} region_census;

region_census count_region(bool is_n);

region_outline trace_region(bool is_n);
