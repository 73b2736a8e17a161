/* The length of the shortest path of bounded curvature, by the six closed forms of Shkel and
 * Lumelsky ("Classification of the Dubins set", Robotics and Autonomous Systems 34, 2001). */
#pragma once

#include <arcbend/base.h>

/* From the origin to `end`, with the two directions of travel. */
long double dubins_length(const double degrees[2], ab_point end, double radius);
