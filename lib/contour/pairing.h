/* Which end is joined to which. */
#pragma once

#include "lib/contour/clusters.h"
#include "lib/contour/ends.h"

/* The ends of open contours take part. False without memory. */
bool ab_pair_ends(contour_end *ends, size_t count, double gap, drawing_scale scale);
