/* A piece of a spline at one t, and the derivatives of functions of its velocity and acceleration.
 */
#pragma once

#include "lib/core/vector.h"
#include "lib/route/spline.h"

typedef struct {
    ab_point at, velocity, acceleration;
} curve_jet;

static inline curve_jet jet_at(const ab_point c[4], double t) {
    return (curve_jet){along(c[0], along(c[1], along(c[2], c[3], t), t), t),
                       along(c[1], along(c[2], c[3], 1.5 * t), 2 * t),
                       times(along(c[2], c[3], 3 * t), 2)};
}

/* The partial derivatives of a function of c = v x a, d = v . a and s = v . v. */
typedef struct {
    double c, d, s, cc, dd, ss, cs, ds;
} invariant_partials;

static inline local_derivatives by_chain_rule(curve_jet j, invariant_partials f) {
    const ab_point v = j.velocity;
    const ab_point a = j.acceleration;
    const double c[] = {a.y, -a.x, -v.y, v.x};
    const double d[] = {a.x, a.y, v.x, v.y};
    const double s[] = {2 * v.x, 2 * v.y, 0, 0};
    local_derivatives result = {
        {0},
        {{2 * f.s, 0, f.d, f.c}, {0, 2 * f.s, -f.c, f.d}, {f.d, -f.c, 0, 0}, {f.c, f.d, 0, 0}}};
    for (size_t i = 0; i < 4; i++) {
        const double with_c = f.cc * c[i] + f.cs * s[i];
        const double with_d = f.dd * d[i] + f.ds * s[i];
        const double with_s = f.cs * c[i] + f.ds * d[i] + f.ss * s[i];
        result.gradient[i] = f.c * c[i] + f.d * d[i] + f.s * s[i];
        for (size_t k = 0; k < 4; k++)
            result.hessian[i][k] += with_c * c[k] + with_d * d[k] + with_s * s[k];
    }
    return result;
}

/* For a function of the derivatives of this order and the next. */
static inline void add_at(double *gradient, double *hessian, const spline_piece *piece, double t,
                          int order, const local_derivatives *d) {
    double weights[2][4];
    ab_piece_weights(piece, t, order, weights[0]);
    ab_piece_weights(piece, t, order + 1, weights[1]);
    ab_band_add(gradient, hessian, piece->first, (const double *const[]){weights[0], weights[1]},
                d);
}
