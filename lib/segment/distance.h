#pragma once

#include "lib/segment/ruler.h"

/* ab_segment_parameter_at, with a ruler that is already set to the curve. */
double ab_ruled_parameter_at(ab_segment curve, const ruler *marks, double distance);
