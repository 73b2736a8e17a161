/* Affine maps of the plane. */
#pragma once

#include "lib/core/vector.h"

/* The transformation p -> p.x * x + p.y * y + shift. */
typedef struct {
    ab_point x, y, shift;
} ab_affine;

#define IDENTITY ((ab_affine){{1, 0}, {0, 1}, {0, 0}})

static inline ab_point apply_linear(ab_affine map, ab_point v) {
    return plus(times(map.x, v.x), times(map.y, v.y));
}

static inline ab_point apply_affine(ab_affine map, ab_point point) {
    return plus(apply_linear(map, point), map.shift);
}

/* `inner` first. */
static inline ab_affine composed(ab_affine outer, ab_affine inner) {
    return (ab_affine){apply_linear(outer, inner.x), apply_linear(outer, inner.y),
                       apply_affine(outer, inner.shift)};
}

static inline ab_affine translation(ab_point shift) {
    return (ab_affine){{1, 0}, {0, 1}, shift};
}

static inline ab_affine scaling(ab_point factors) {
    return (ab_affine){{factors.x, 0}, {0, factors.y}, {0, 0}};
}
