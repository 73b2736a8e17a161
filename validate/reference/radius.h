/* The referee's least radius, by searching the curvature itself and never its derivative. */
#pragma once

#include <arcbend/segment.h>

/* Over [t0, t1], for a valid curve and 0 <= t0 < t1 <= 1. */
long double referee_min_radius(ab_segment curve, double t0, double t1);
