/* The places from which a smooth motion can be expanded without cancellation. */
#pragma once

#include "lib/numeric/hodograph.h"

#define MAX_MOTION_ANCHORS 4

/* p(origin + x) in powers of x, each coefficient rounded from its exact value. */
void ab_taylor(const exact_quadratic *p, const exact *origin, wide result[3]);

/* t0, t1, and between them the real part of each root of H that is near the axis, to within its
 * distance from the axis. They come in order. Returns how many there are. */
size_t ab_motion_anchors(const hodograph *velocity, double t0, double t1,
                         exact anchors[MAX_MOTION_ANCHORS]);
