/* Length or energy as a function of b1, with its slope. One lane only. */
#pragma once

#include "quad_forms.h"

/* The chord u + v and the cross product u x v come with the legs, which would give them only with
 * cancellation if b1 is far away or the curve is flat. */
typedef struct {
    quad_legs legs;
    real chord_x, chord_y, cross;
} placed_quad;

/* `slope` is the derivative of the logarithm of `value` as b1 moves along the x axis. */
typedef struct {
    real value, slope;
} quad_cost;

FORMULA quad_cost length_cost(placed_quad quad, quad_shape shape) {
    const quad_legs legs = quad.legs;
    const real tail = quad_tail(reduce_atanh(shape));
    const real length = quad_length(shape, tail);
    /* m is 0/0 where a leg vanishes, and its limit is 0. */
    const real m = shape.product > 0 ? quad_turn_of(shape).m : 0;
    const real radial = m / shape.sum - 6 * shape.cross * shape.cross * tail;
    const real slope =
        4 * shape.cross * quad.chord_y * tail + 2 * radial * (legs.ux - legs.vx) / shape.bend;
    return (quad_cost){length, slope / length};
}

/* How fast v turns against u. For a distant b1 the two turn almost alike. */
FORMULA real turning_rate(placed_quad quad, quad_shape shape) {
    const quad_legs legs = quad.legs;
    if (shape.pp < 16)
        return legs.uy / shape.pp + legs.vy / shape.qq;
    const real excess = (legs.vx - legs.ux) * quad.chord_x + (legs.vy - legs.uy) * quad.chord_y;
    return (quad.chord_y + legs.uy * excess / shape.pp) / shape.qq;
}

/* quad_energy, in an order that does not overflow when b1 is very far away. */
FORMULA real placed_energy(quad_shape shape, quad_turn turn) {
    const real spread = 3 * (shape.pp + shape.qq) + shape.sum * shape.sum * (turn.m / turn.n);
    return (turn.m / shape.product) * (spread / shape.pp) * (shape.sum / (24 * shape.qq));
}

/* Each `log_` term is the derivative of a logarithm. */
FORMULA quad_cost energy_cost(placed_quad quad, quad_shape shape) {
    const quad_legs legs = quad.legs;
    const quad_turn turn = quad_turn_of(shape);
    const real log_p = legs.ux / shape.pp;
    const real log_q = -legs.vx / shape.qq;
    const real log_sum =
        (legs.ux - legs.vx + shape.product * (log_p + log_q)) / (shape.sum * shape.sum);
    /* m/n is tan^2 of half the angle from u to v. */
    const real log_ratio = 2 * turning_rate(quad, shape) * shape.product / shape.cross;
    const real folding = shape.sum * shape.sum * (turn.m / turn.n);
    const real log_spread = (6 * (legs.ux - legs.vx) + folding * (2 * log_sum + log_ratio)) /
                            (3 * (shape.pp + shape.qq) + folding);
    const real log_share = log_ratio * turn.n / (2 * shape.product);
    return (quad_cost){placed_energy(shape, turn),
                       log_sum + log_share + log_spread - 2 * (log_p + log_q)};
}

/* For a chord of length 2. */
FORMULA quad_cost cost_of(int of_energy, placed_quad quad) {
    const quad_shape shape = quad_shape_of(quad.legs, quad.cross);
    return of_energy ? energy_cost(quad, shape) : length_cost(quad, shape);
}
