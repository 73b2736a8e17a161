/* Affine maps of the plane. */
#pragma once

#include "lib/core/vector.h"

#define IDENTITY ((ab_affine){{1, 0}, {0, 1}, {0, 0}})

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
