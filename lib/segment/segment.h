#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

static inline ab_quad quad_of(ab_segment s) {
    return (ab_quad){s.b[0], s.b[1], s.b[2]};
}
static inline ab_conic conic_of(ab_segment s) {
    return (ab_conic){s.b[0], s.b[1], s.b[2], s.kind == AB_CONIC ? s.w : 1};
}
static inline ab_cubic cubic_of(ab_segment s) {
    return (ab_cubic){s.b[0], s.b[1], s.b[2], s.b[3]};
}

static inline ab_point end_of(ab_segment s) {
    return s.b[ab_segment_point_count(s) - 1];
}

static inline bool ab_segment_is_valid(ab_segment s) {
    bool is_valid =
        (unsigned)s.kind <= AB_CUBIC && (s.kind != AB_CONIC || (s.w > 0 && isfinite(s.w)));
    for (size_t i = 0; i < ab_segment_point_count(s); i++)
        is_valid = is_valid && is_finite_point(s.b[i]);
    return is_valid;
}
