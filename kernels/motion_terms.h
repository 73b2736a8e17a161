/* The velocity H(t) / W(t)^2 of a cubic or a conic, from its raw coordinates. A curve in each lane.
 */
#pragma once

#include "error_free.h"

/* Curves whose size is beyond this or its inverse are left to the host. */
#define MOTION_RANGE 0x1p900

typedef struct {
    real x, y;
} lane_point;

typedef struct {
    lane_point h[3]; /* the Bernstein coefficients of H, in multiples of `unit` */
    real crosses[3]; /* h0 x h1, h0 x h2 and h1 x h2, to their last digits; only for the energy */
    real w;          /* the middle Bernstein coefficient of W, between two ones */
    real stops;      /* 1 if a handle is on its end */
    real unit;       /* NaN for a curve that is out of range */
} motion_terms;

FORMULA real size_of(lane_point a) {
    return r_abs(a.x) + r_abs(a.y);
}

FORMULA real cross_of(lane_point a, lane_point b) {
    return a.x * b.y - a.y * b.x;
}

FORMULA lane_point point_times(lane_point a, real factor) {
    return (lane_point){a.x * factor, a.y * factor};
}

FORMULA lane_point point_minus(lane_point a, lane_point b) {
    return (lane_point){a.x - b.x, a.y - b.y};
}

FORMULA lane_point point_select(mask condition, lane_point yes, lane_point no) {
    return (lane_point){r_select(condition, yes.x, no.x), r_select(condition, yes.y, no.y)};
}

#ifndef REAL_SINGLE

/* A leg, and what rounding took from it. */
typedef struct {
    lane_point high, low;
} exact_leg;

FORMULA exact_leg leg_between(lane_point from, lane_point to, real factor) {
    const twofold x = exact_sum(to.x, -from.x);
    const twofold y = exact_sum(to.y, -from.y);
    return (exact_leg){{x.high * factor, y.high * factor}, {x.low * factor, y.low * factor}};
}

/* Within an ulp, and a few squared ulps of the legs' product. */
FORMULA real cross_of_legs(exact_leg a, exact_leg b) {
    const twofold left = exact_product(a.high.x, b.high.y);
    const twofold right = exact_product(a.high.y, b.high.x);
    const real mixed = cross_of(a.high, b.low) + cross_of(a.low, b.high);
    return (left.high - right.high) + ((left.low - right.low) + mixed);
}

FORMULA real unit_for(real size) {
    return r_select((size > 1 / MOTION_RANGE) & (size < MOTION_RANGE), power_below(size),
                    r_of(NAN));
}

FORMULA motion_terms cubic_terms(const lane_point b[4], int of_energy) {
    const real first = size_of(point_minus(b[1], b[0]));
    const real last = size_of(point_minus(b[3], b[2]));
    const real unit = unit_for(first + size_of(point_minus(b[2], b[1])) + last);
    const real inverse = power_inverse(unit);
    const exact_leg legs[3] = {leg_between(b[0], b[1], inverse), leg_between(b[1], b[2], inverse),
                               leg_between(b[2], b[3], inverse)};
    motion_terms terms = {{legs[0].high, legs[1].high, legs[2].high},
                          {r_of(0), r_of(0), r_of(0)},
                          r_of(1),
                          r_select((first == 0) | (last == 0), r_of(1), r_of(0)),
                          3 * unit};
    if (of_energy) {
        terms.crosses[0] = cross_of_legs(legs[0], legs[1]);
        terms.crosses[1] = cross_of_legs(legs[0], legs[2]);
        terms.crosses[2] = cross_of_legs(legs[1], legs[2]);
    }
    return terms;
}

/* The chord comes from the ends, since it can be far shorter than the legs. Beyond these weights
 * the terms of H cancel too much. */
FORMULA motion_terms conic_terms(const lane_point b[3], real w, int of_energy) {
    const real size = size_of(point_minus(b[1], b[0])) + size_of(point_minus(b[2], b[1]));
    const real unit = r_select((w >= 0x1p-6) & (w <= 8), unit_for(size), r_of(NAN));
    const real inverse = power_inverse(unit);
    const exact_leg first = leg_between(b[0], b[1], inverse);
    const exact_leg last = leg_between(b[1], b[2], inverse);
    const real area = of_energy ? w * cross_of_legs(first, last) : r_of(0);
    return (motion_terms){{point_times(first.high, w),
                           point_times(point_minus(b[2], b[0]), 0.5 * inverse),
                           point_times(last.high, w)},
                          {area / 2, area * w, area / 2},
                          w,
                          r_of(0),
                          2 * unit};
}

#endif
