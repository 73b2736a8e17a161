/* Affine maps of the plane. */
#pragma once

#include "lib/core/vector.h"

/* The transformation p -> p.x * x + p.y * y + shift. */
typedef struct {
    ab_point x, y, shift;
} affine;

#define IDENTITY ((affine){{1, 0}, {0, 1}, {0, 0}})

static inline ab_point apply_linear(affine map, ab_point v) {
    return plus(times(map.x, v.x), times(map.y, v.y));
}

static inline ab_point apply_affine(affine map, ab_point point) {
    return plus(apply_linear(map, point), map.shift);
}
