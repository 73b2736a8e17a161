#pragma once

#include "lib/numeric/hodograph.h"

#include <arcbend/cubic.h>

bool ab_cubic_is_finite(ab_cubic curve);

/* The legs divided by the power of two that is returned, which brings the longest near 1. */
double ab_cubic_scaled_legs(ab_cubic curve, ab_point legs[3]);

/* For a curve with collinear control points: whether it reverses. Decided exactly. */
bool ab_cubic_folds(ab_cubic curve);

/* For a finite curve, decided exactly. Sets the velocity unless the motion is straight. */
motion ab_cubic_motion(ab_cubic curve, hodograph *velocity);

/* The length of the cubic with these legs, the longest of which is about 1. */
double ab_legs_length(const ab_point legs[3]);
