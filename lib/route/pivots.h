/* A taut path is tangents from circle to circle. A radius is positive if the path goes round its
 * circle anticlockwise, and 0 at a point. */
#pragma once

#include "lib/core/list.h"
#include "lib/core/vector.h"

typedef struct {
    ab_point centre;
    double radius;
} turning_circle;

typedef struct {
    turning_circle circle;
    ab_point arriving; /* the direction */
    double sweep;      /* not negative */
} pivot;

typedef struct {
    list pivots; /* after the leg's first stop, and ending with its last */
    double length, turning;
} taut_path;

static inline ab_point point_heading(turning_circle c, ab_point direction) {
    return along(c.centre, left_of(direction), -c.radius);
}

/* The length of the tangent from one circle to the other, or NaN if they overlap by over `grain`.
 */
static inline double common_tangent(turning_circle from, turning_circle to, double grain,
                                    ab_point *direction) {
    const ab_point way = minus(to.centre, from.centre);
    const double square = dot(way, way);
    const double apart = sqrt(square);
    const double rise = to.radius - from.radius;
    if (apart < fabs(rise) - grain || apart <= grain)
        return NAN;
    const double length = sqrt(larger(apart - fabs(rise), 0) * (apart + fabs(rise)));
    *direction =
        times(along(times(way, length), left_of(way), -clamp(rise, -apart, apart)), 1 / square);
    return length;
}

/* From 0 to a whole turn, the way that the circle runs. A turn back by rounding is none. */
static inline double sweep_between(turning_circle c, ab_point from, ab_point to) {
    const double angle = c.radius < 0 ? angle_between(to, from) : angle_between(from, to);
    return angle > -1e-11 ? larger(angle, 0) : angle + 2 * M_PI;
}

static inline ab_point direction_after(turning_circle c, ab_point direction, double sweep) {
    return turned(direction, heading(c.radius < 0 ? -sweep : sweep));
}
