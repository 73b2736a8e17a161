#pragma once

#include <arcbend/segment.h>

/* The length of the derivative. */
double ab_segment_speed(ab_segment curve, double t);
