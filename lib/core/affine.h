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

/* `inner` first. */
static inline affine composed(affine outer, affine inner) {
    return (affine){apply_linear(outer, inner.x), apply_linear(outer, inner.y),
                    apply_affine(outer, inner.shift)};
}

static inline affine translation(ab_point shift) {
    return (affine){{1, 0}, {0, 1}, shift};
}

static inline affine scaling(ab_point factors) {
    return (affine){{factors.x, 0}, {0, factors.y}, {0, 0}};
}
