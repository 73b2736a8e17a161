/* A curve's velocity H(t) / W(t)^2 in MPFR, and the defining integrands on a stretch of it. */
#pragma once

#include "validate/reference/big.h"

/* In powers of the parameter. */
typedef struct {
    big c[3];
} big_quadratic;

typedef struct {
    big_quadratic x, y, w;
} big_velocity;

typedef struct {
    long double x[3], y[3], w[3];
    long double turn[3]; /* H x H', which must be formed before rounding */
} local_velocity;

/* How often the curve can need halving before a stretch that is still not smooth holds a cusp. */
long cusp_depth(ab_segment curve);

/* Restarts the pool, with enough bits for that depth. */
big_velocity velocity_in_mpfr(ab_segment curve);

/* The same motion with the parameter (t - origin) / scale. */
big_velocity velocity_about(big_velocity v, big origin, double scale);

local_velocity round_velocity(big_velocity v);

long double speed_at(const local_velocity *v, long double t);
long double curvature_at(const local_velocity *v, long double t);

/* The speed, or half the squared curvature times it. */
long double density_at(const local_velocity *v, ab_objective objective, long double t);
