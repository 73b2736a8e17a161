/* The closed forms applied to raw coordinates: scaling, an accurate cross product and range
 * guards. A lane that cannot be vouched for comes out as NaN, and the host measures it again. */
#pragma once

#include "error_free.h"
#include "quad_forms.h"

typedef struct {
    real x0, y0, x1, y1, x2, y2;
} quad_points;

/* The legs are in multiples of `unit`, a power of two. */
typedef struct {
    quad_legs legs;
    real unit;
} scaled_legs;

FORMULA quad_legs legs_times(quad_legs legs, real factor) {
    return (quad_legs){legs.ux * factor, legs.uy * factor, legs.vx * factor, legs.vy * factor};
}

FORMULA scaled_legs scaled_legs_of(quad_points b) {
    const quad_legs legs = {b.x1 - b.x0, b.y1 - b.y0, b.x2 - b.x1, b.y2 - b.y1};
    const real unit = power_below(
        r_max(r_max(r_abs(legs.ux), r_abs(legs.uy)), r_max(r_abs(legs.vx), r_abs(legs.vy))));
    return (scaled_legs){legs_times(legs, power_inverse(unit)), unit};
}

/* u x v in three times the working precision, for curves that are straight to their last digits. */
FORMULA real threefold_cross(quad_legs high, quad_legs low, twofold left, twofold right) {
    twofold total = {left.high - right.high, legs_cross(low)};
    total = accumulate(total, exact_sum(left.low, -right.low));
    total = accumulate(total, exact_product(high.ux, low.vy));
    total = accumulate(total, exact_product(low.ux, high.vy));
    total = accumulate(total, exact_product(-high.uy, low.vx));
    total = accumulate(total, exact_product(-low.uy, high.vx));
    const real cross = total.high + total.low;
    const real noise = 4096 * REAL_EPSILON * REAL_EPSILON * r_abs(left.high);
    return r_select(r_abs(cross) > noise, cross, r_of(NAN));
}

/* u x v within two ulps, counting what rounding took from u and v. */
FORMULA real accurate_cross(quad_points b, scaled_legs scaled) {
    const quad_legs high = scaled.legs;
    const quad_legs lost = {exact_sum(b.x1, -b.x0).low, exact_sum(b.y1, -b.y0).low,
                            exact_sum(b.x2, -b.x1).low, exact_sum(b.y2, -b.y1).low};
    const quad_legs low = legs_times(lost, power_inverse(scaled.unit));
    const twofold left = exact_product(high.ux, high.vy);
    const twofold right = exact_product(high.uy, high.vx);
    const quad_legs mixed = {high.ux * low.vy, high.uy * low.vx, low.ux * high.vy,
                             low.uy * high.vx};
    const real correction = (mixed.ux - mixed.uy) + (mixed.vx - mixed.vy);
    const real doubt = (r_abs(mixed.ux) + r_abs(mixed.uy)) + (r_abs(mixed.vx) + r_abs(mixed.vy));
    const real cross = ((left.high - right.high) + (left.low - right.low)) + correction;
    const mask certain = r_abs(cross) >= 16 * doubt;
    if (r_all(certain))
        return cross;
    return r_select(certain, cross, threefold_cross(high, low, left, right));
}

/* A cross product that underflowed to zero is harmless only at moderate scales, where the true
 * energy then underflows or overflows too. */
FORMULA real guarded_energy(quad_shape shape, real unit) {
    const real energy = quad_energy(shape, quad_turn_of(shape));
    const real inverse = power_inverse(unit);
    const mask legs_fit = (shape.pp >= REAL_SAFE_FLOOR) & (shape.qq >= REAL_SAFE_FLOOR);
    const mask curved = (r_abs(shape.cross) >= REAL_SAFE_FLOOR) & (energy < r_of(INFINITY));
    const mask collinear = (shape.cross == 0) & (r_max(unit, inverse) <= 1 / REAL_SAFE_FLOOR);
    return r_select(legs_fit & (curved | collinear), energy * inverse, r_of(NAN));
}

FORMULA real shape_length(quad_shape shape) {
    return quad_length(shape, quad_tail(reduce_atanh(shape)));
}

FORMULA real points_length(quad_points b) {
    const scaled_legs scaled = scaled_legs_of(b);
    return shape_length(quad_shape_of(scaled.legs, legs_cross(scaled.legs))) * scaled.unit;
}

FORMULA real points_energy(quad_points b) {
    const scaled_legs scaled = scaled_legs_of(b);
    return guarded_energy(quad_shape_of(scaled.legs, accurate_cross(b, scaled)), scaled.unit);
}
