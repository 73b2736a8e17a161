/* Length and energy of a quadratic from its legs u = b1 - b0 and v = b2 - b1.
 * docs/mathematics.md derives the forms. The legs must be scaled so that fourth powers fit. */
#pragma once

#include "tables.h"

typedef struct {
    real ux, uy, vx, vy;
} quad_legs;

/* With p = |u| and q = |v|. */
typedef struct {
    real pp, qq;  /* p^2, q^2 */
    real sum;     /* S = p + q */
    real product; /* p q */
    real dot, cross;
    real bend; /* |v - u|^2 */
} quad_shape;

FORMULA real legs_cross(quad_legs legs) {
    return legs.ux * legs.vy - legs.uy * legs.vx;
}

/* The length tolerates a rounded cross product; the energy needs all its digits. */
FORMULA quad_shape quad_shape_of(quad_legs legs, real cross) {
    const real pp = legs.ux * legs.ux + legs.uy * legs.uy;
    const real qq = legs.vx * legs.vx + legs.vy * legs.vy;
    const real p = r_sqrt(pp);
    const real q = r_sqrt(qq);
    const real ax = legs.vx - legs.ux;
    const real ay = legs.vy - legs.uy;
    const real dot = legs.ux * legs.vx + legs.uy * legs.vy;
    return (quad_shape){pp, qq, p + q, p * q, dot, cross, ax * ax + ay * ay};
}

/* h(y) = (atanh(z) - z) / z^3 at y = z^2. Estrin's scheme keeps the dependency chain short. */
FORMULA real atanh_tail(real y) {
#define PAIR(k) (atanh_tail_terms[k] + atanh_tail_terms[(k) + 1] * y)
    const real y2 = y * y;
    const real y4 = y2 * y2;
    const real top = PAIR(8) + y2 * PAIR(10) + y4 * atanh_tail_terms[12];
    return PAIR(0) + y2 * PAIR(2) + y4 * (PAIR(4) + y2 * PAIR(6) + y4 * top);
#undef PAIR
}

/* atanh(z) = offset + atanh(rest) for z = |v - u| / S, with rest in the range of atanh_tail. */
typedef struct {
    real z, offset, rest;
    real base; /* S where z needed no reduction, else |v - u| */
} atanh_reduction;

/* 2 atanh(z) = ln((S + |v - u|)^2 / 2n), where n = p q + dot comes from the cross product if it
 * would cancel. Subtracting bit patterns finds the power of two nearest to that ratio. */
FORMULA atanh_reduction reduce_atanh(quad_shape shape) {
    const real span = r_sqrt(shape.bend);
    const mask turns_back = shape.dot < 0;
    const real adding = shape.product + r_abs(shape.dot);
    const real outer = (shape.sum + span) * (shape.sum + span);
    const real above = r_select(turns_back, outer * adding, outer);
    const real below = 2 * r_select(turns_back, shape.cross * shape.cross, adding);

    const word half_octave = r_bits(r_of(1.5)) - REAL_ONE_BITS;
    const word shift = (r_bits(above) - r_bits(below) + half_octave) & REAL_EXPONENT_FIELD;
    const real matched = r_from_bits(r_bits(below) + shift);
    const real whole = r_of(1 / REAL_EPSILON);
    const real octaves = r_from_bits(r_bits(whole) | (shift >> REAL_FRACTION_BITS)) - whole;

    const real z = span / shape.sum;
    const mask direct = z * z <= ATANH_TAIL_LIMIT;
    const real half_ln2 = r_of(0.34657359027997265471);
    return (atanh_reduction){z, r_select(direct, r_of(0), octaves * half_ln2),
                             r_select(direct, z, (above - matched) / (above + matched)),
                             r_select(direct, shape.sum, span)};
}

/* h(z^2) / S^3. */
FORMULA real quad_tail(atanh_reduction reduced) {
    const real y = reduced.rest * reduced.rest;
    const real h = atanh_tail(y);
    const real excess = (reduced.offset - reduced.z + reduced.rest) + reduced.rest * y * h;
    return r_select(reduced.offset == 0, h, excess) / (reduced.base * reduced.base * reduced.base);
}

/* length = S - m/S + 2 cross^2 h(z^2) / S^3, with m = p q - dot. Where the curve turns back, up to
 * half of S would cancel, and S - m/S = (p^2 + q^2 + p q + dot) / S is used instead. */
FORMULA real quad_length(quad_shape shape, real tail) {
    const mask turns_back = shape.dot < 0;
    const real above = r_select(turns_back, (shape.pp + shape.qq) + (shape.product + shape.dot),
                                shape.dot - shape.product);
    const real term = 2 * (shape.cross * shape.cross) * tail;
    return r_select(turns_back, r_of(0), shape.sum) + (above / shape.sum + term);
}

/* m = p q - dot and n = p q + dot. One of them adds, and m n = cross^2 gives the other. */
typedef struct {
    real m, n;
} quad_turn;

FORMULA quad_turn quad_turn_of(quad_shape shape) {
    const real adding = shape.product + r_abs(shape.dot);
    const real other = shape.cross * shape.cross / adding;
    const mask turns_back = shape.dot < 0;
    return (quad_turn){r_select(turns_back, adding, other), r_select(turns_back, other, adding)};
}

/* energy = S m (3 (p^2 + q^2) + S^2 m/n) / (24 p^3 q^3). */
FORMULA real quad_energy(quad_shape shape, quad_turn turn) {
    const real spread = 3 * (shape.pp + shape.qq) + shape.sum * shape.sum * (turn.m / turn.n);
    return (turn.m * spread) * (shape.sum / (24 * shape.pp * shape.qq * shape.product));
}
