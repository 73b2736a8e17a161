/* A taut path is tangents from circle to circle. A radius is positive if the path goes round its
 * circle anticlockwise, and 0 at a point. */
#pragma once

#include "lib/route/capsules.h"
#include "lib/route/chain.h"
#include "lib/route/problem.h"

typedef struct {
    turning_circle circle;
    ab_point arriving; /* the direction */
    double sweep;      /* not negative */
} pivot;

typedef struct {
    list pivots; /* from the leg's first stop to its last, each of which is on a pivot's circle */
    double length, turning;
} taut_path;

/* Frees a list of paths. */
void ab_paths_free(list *paths);

/* Appends their lines and arcs, but for those that are no longer than `grain`. */
void ab_append_pivots(const pivot *pivots, size_t count, double grain, size_t leg,
                      segment_chain *chain);

/* The circle that touches the stop's direction. */
static inline turning_circle circle_beside(route_stop stop, double radius) {
    return (turning_circle){radius == 0 ? stop.at : along(stop.at, left_of(stop.direction), radius),
                            radius};
}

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
    if (c.radius == 0)
        return 0;
    const double angle = c.radius < 0 ? angle_between(to, from) : angle_between(from, to);
    return angle > -1e-11 ? larger(angle, 0) : angle + 2 * M_PI;
}

static inline ab_point direction_after(turning_circle c, ab_point direction, double sweep) {
    return turned(direction, heading(c.radius < 0 ? -sweep : sweep));
}
