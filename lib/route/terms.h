/* What Newton's method minimises: the cost, with barriers for the obstacles and the least radius,
 * and augmented Lagrangian terms for the stops and a fixed length. */
#pragma once

#include "lib/route/scene.h"
#include "lib/route/spline.h"

/* -log(gap), which fades out at `reach`. Below `knee` it goes on as a parabola, so that a curve can
 * start on the wrong side. */
typedef struct {
    double reach, knee;
} barrier_shape;

typedef struct {
    const route_scene *scene;
    double tension;                  /* or the multiplier of a fixed length */
    double length, length_stiffness; /* both 0 if the length is free */
    double min_radius;
    double evenness; /* the weight of acceleration along the curve, which the cost cannot see */
    double barrier, barrier_in_hessian;
    barrier_shape clearance, radius;
    int parts; /* of a piece, each of which is searched for one least gap */
} merit_terms;

typedef struct {
    double merit; /* infinite for a curve that crosses a stroke */
    double energy, length;
    double nearest_wall;  /* the least distance from a stroke, up to the barriers' reach */
    double radius_gap;    /* the least at the places where it is held */
    double barrier_count; /* about how many barriers press on it */
    size_t capsules_near; /* summed over the pieces */
} merit_value;
