/* Lower bounds on the cost that is still to come, for the ends of all the arcs from one state. Most
 * of the lattice's time goes here, so it is vector code in single precision. */
#pragma once

#include "lib/route/distances.h"
#include "lib/route/goal.h"

/* Under a sanitizer the loops stay scalar, which is no fault. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wpass-failed"
#endif

#define BATCH 16

typedef struct {
    float x[BATCH], y[BATCH], dx[BATCH], dy[BATCH];
} pose_batch;

static inline void set_pose(pose_batch *poses, size_t k, ab_point at, ab_point direction) {
    poses->x[k] = (float)at.x;
    poses->y[k] = (float)at.y;
    poses->dx[k] = (float)direction.x;
    poses->dy[k] = (float)direction.y;
}

/* From the frame of a pose. */
static inline pose_batch placed_poses(const pose_batch *own, ab_point at, ab_point direction) {
    const float c = (float)direction.x;
    const float s = (float)direction.y;
    pose_batch placed;
#pragma omp simd
    for (size_t k = 0; k < BATCH; k++) {
        placed.x[k] = (float)at.x + c * own->x[k] - s * own->y[k];
        placed.y[k] = (float)at.y + s * own->x[k] + c * own->y[k];
        placed.dx[k] = c * own->dx[k] - s * own->dy[k];
        placed.dy[k] = s * own->dx[k] + c * own->dy[k];
    }
    return placed;
}

typedef struct {
    const route_goal *goal;
    route_stop target;
    distance_field field;
    double beyond; /* the least length of the later legs */
    double step;
} leg_estimator;

/* For routes no longer than `longest`. False if memory ran out. Free its field. */
bool ab_estimator_open(leg_estimator *e, const route_goal *goal, size_t leg, double longest,
                       double step);

/* The poses lie within half a step of the first, and `left` of the length remains. The estimate is
 * +inf or NaN where that is not enough. */
void ab_estimate_rest(const leg_estimator *e, const pose_batch *poses, size_t count, double left,
                      float rest[BATCH]);
