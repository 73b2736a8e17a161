/* A track is one stretch of a tangency locus, with the curve that belongs to each point of it.
 *
 * Lengths are in half chords, and the ends are (-1, 0) and (1, 0). At a contact C with normal
 * N = (nx, ny) and tangent T = (-ny, nx), C - b_i = s_i N + t_i T. Legs are given along T and N. */
#pragma once

#include "quad_cost.h"

/* A line track has constant s_i and N, and its parameter is the distance of b1 along T from the
 * end nearer the line.
 *
 * An arc track runs from an anchor on the circle (parameter 0) half way to the next (parameter 1).
 * Every quantity is a rational quadratic in the parameter, given by its value at the anchor, its
 * polar value and its value at the next anchor. An s_i that vanishes at the anchor thus keeps its
 * relative accuracy all the way there. All members are scalars, so that a track converts to floats
 * as an array. */
typedef struct {
    scalar s0[3], s2[3], t0[3], t2[3], nx[3], ny[3];
    scalar weight;      /* cosine of half the angle to the next anchor */
    scalar turn;        /* twice its sine, negative if clockwise */
    scalar radius;      /* 0 marks a line track */
    scalar centre_y;    /* of the circle */
    scalar settled;     /* below this parameter the locus is close to a straight line */
    scalar floor;       /* the least parameter: 0 unless the locus ends at the anchor */
    scalar of_energy;   /* 1 to minimise energy, 0 for length */
    scalar is_thorough; /* 1 to find the minima that cannot be the least as well */
} locus_track;

typedef struct {
    quad_legs legs;
    real cross;
    real nx, ny;
    real speed;   /* of b1 along T, per radian of contact; it changes sign at a cusp */
    real radians; /* of contact per unit of the parameter, signed */
} locus_place;

FORMULA locus_place line_place(const locus_track *track, real x) {
    const real root0 = sqrt(track->s0[0]);
    const real root2 = sqrt(track->s2[0]);
    const real un = root0 * (root0 + root2);
    const real vn = -root2 * (root0 + root2);
    const real chord_t = -2 * track->ny[0];
    const real chord_n = 2 * track->nx[0];
    const int from_start = root0 <= root2;
    const quad_legs legs = {from_start ? x : chord_t + x, un, from_start ? chord_t - x : -x, vn};
    const real cross = x * chord_n + (from_start ? -un : vn) * chord_t;
    return (locus_place){legs, cross, track->nx[0], track->ny[0], 1, 1};
}

/* Symmetric at w = 1, so that two tracks agree to the bit where they meet. */
FORMULA real polar_blend(const scalar values[3], real w) {
    return (values[0] + w * w * values[2]) + 2 * w * values[1];
}

/* The contact's height over the chord can be measured from b0, from b2 or from the centre. Each way
 * is a sum of two terms, and the one with the smallest terms has the least error. */
FORMULA real least_cancelling_sum(real a0, real a1, real b0, real b1, real c0, real c1) {
    const real first = fabs(a0) + fabs(a1);
    const real second = fabs(b0) + fabs(b1);
    const real third = fabs(c0) + fabs(c1);
    if (third < first && third < second)
        return c0 + c1;
    return first < second ? a0 + a1 : b0 + b1;
}

/* Equation (6) of Ahn, Hoffmann and Rosen, and its derivative. NaN where no contact exists. */
FORMULA locus_place arc_place(const locus_track *track, real w) {
    const real share = 1 / ((1 + w * w) + 2 * w * track->weight);
    const real s0 = share * polar_blend(track->s0, w);
    const real s2 = share * polar_blend(track->s2, w);
    const real t0 = share * polar_blend(track->t0, w);
    const real t2 = share * polar_blend(track->t2, w);
    const real nx = share * polar_blend(track->nx, w);
    const real ny = share * polar_blend(track->ny, w);
    const real mean = s0 < 0 ? -sqrt(s0 * s2) : sqrt(s0 * s2);
    const real half_inverse = 1 / (2 * mean);
    const real slide = (t0 * s2 + t2 * s0) * half_inverse;
    const quad_legs legs = {t0 + slide, s0 + mean, -(t2 + slide), -(s2 + mean)};
    const real height = least_cancelling_sum(nx * t0, ny * s0, nx * t2, ny * s2, track->centre_y,
                                             track->radius * ny);
    const real swing = 2 * height * half_inverse;
    const real speed =
        track->radius + (track->radius * (s0 + s2) - 2 * swing * swing) * half_inverse;
    const real cross = 2 * height * (1 + (s0 + s2) * half_inverse);
    return (locus_place){legs, cross, nx, ny, speed, track->turn * share};
}

FORMULA locus_place track_place(const locus_track *track, real parameter) {
    return track->radius > 0 ? arc_place(track, parameter) : line_place(track, parameter);
}
