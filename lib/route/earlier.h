/* A seed from the route of a similar problem. */
#pragma once

#include "lib/route/seeds.h"

/* The stroke is in the caller's coordinates, and `legs` has the leg of each segment. */
spline ab_seed_from_stroke(const route_goal *goal, const ab_stroke *stroke, const size_t *legs);
