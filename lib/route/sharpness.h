/* Sharpness is the rate at which the curvature changes along a curve: |dk/ds|. */
#pragma once

#include "lib/route/chain.h"

/* A route's sharpness may exceed its limit by this share. */
#define SHARPNESS_SLACK 0.009

/* An upper bound, which is within 0.1% of the greatest sharpness unless it is below `enough`. The
 * segment is a line, a circular arc or a cubic. */
double ab_sharpness_bound(ab_segment curve, double enough);

/* The greatest step in curvature at a joint. */
double ab_greatest_step(const segment_chain *chain);
