#pragma once

#include <arcbend/conic.h>

bool ab_conic_is_valid(ab_conic curve);

/* The length from t0 to t1, for 0 <= t0 <= t1 <= 1. */
double ab_conic_span(ab_conic curve, double t0, double t1);
