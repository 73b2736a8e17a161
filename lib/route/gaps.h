/* How near a whole segment comes to the obstacles, from the roots of polynomials and not from
 * samples. */
#pragma once

#include "lib/route/scene.h"

typedef struct {
    double gap; /* negative inside an obstacle */
    ab_point at;
    double t;
} closest_approach;

/* A gap of `limit`, at NaN, if it comes no nearer than that. */
closest_approach ab_closest_approach(const route_scene *scene, ab_segment curve, double limit);

/* But for rounding. */
bool ab_is_clear(const route_scene *scene, ab_segment curve);

/* Whether it comes so near to a capsule's core that its side of it is in doubt. */
bool ab_cuts_deep(const route_scene *scene, ab_segment curve);
