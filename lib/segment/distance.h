#pragma once

#include "lib/segment/ruler.h"

/* A subnormal length has too few digits to search by. If this one is near that, moves the curve to
 * the origin and enlarges it. Returns the factor, which is a power of two, or 1. */
double ab_magnify_if_tiny(ab_segment *curve, double length);

/* ab_segment_parameter_at, with a ruler that is already set to the curve. */
double ab_ruled_parameter_at(ab_segment curve, const ruler *marks, double distance);
