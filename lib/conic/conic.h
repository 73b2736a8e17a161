#pragma once

#include "lib/numeric/hodograph.h"

#include <arcbend/conic.h>

bool ab_conic_is_valid(ab_conic curve);

/* The length from t0 to t1, for 0 <= t0 <= t1 <= 1. */
double ab_conic_span(ab_conic curve, double t0, double t1);

/* For a valid curve, decided exactly. Sets the velocity unless the motion is straight. */
motion ab_conic_motion(ab_conic curve, hodograph *velocity);

/* For a valid curve and a distance inside it. NaN if its points are collinear. */
double ab_bent_conic_parameter_at(ab_conic curve, double distance);
