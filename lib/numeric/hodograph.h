/* A curve whose velocity is H(t) / W(t)^2, for quadratics H and W. That covers conics and cubics.
 */
#pragma once

#include "lib/numeric/exact.h"

/* In powers of t. */
typedef struct {
    exact c[3];
} exact_quadratic;

typedef struct {
    exact_quadratic x, y, w;
} hodograph;

typedef enum {
    MOTION_SMOOTH,   /* H is nowhere zero on [0, 1], though it may come as near as it likes */
    MOTION_STRAIGHT, /* one way along a line, or not at all */
    MOTION_FOLDED,   /* along a line and back */
    MOTION_CUSPED    /* curved, with a stop: inside, or at a handle that lies on its end */
} motion;

/* From the Bernstein coefficients of H, and the middle one of W between two ones. */
void ab_hodograph_set(hodograph *velocity, const exact_point legs[3], double weight);

/* H x dH/dt. */
void ab_hodograph_turn(exact_quadratic *turn, const hodograph *velocity);
