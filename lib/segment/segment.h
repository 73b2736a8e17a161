#pragma once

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
