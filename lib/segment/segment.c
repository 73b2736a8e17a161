/* Segments from typed curves, and the verbs that each type has of its own. */
#include "lib/core/vector.h"

ab_segment ab_straight_segment(ab_point from, ab_point to) {
    return (ab_segment){AB_STRAIGHT, {from, to}, 1};
}

ab_segment ab_quad_segment(ab_quad curve) {
    return (ab_segment){AB_QUAD, {curve.b0, curve.b1, curve.b2}, 1};
}

ab_segment ab_conic_segment(ab_conic curve) {
    return (ab_segment){AB_CONIC, {curve.b0, curve.b1, curve.b2}, curve.w};
}

ab_segment ab_cubic_segment(ab_cubic curve) {
    return (ab_segment){AB_CUBIC, {curve.b0, curve.b1, curve.b2, curve.b3}, 1};
}

size_t ab_segment_point_count(ab_segment curve) {
    return curve.kind == AB_STRAIGHT ? 2 : curve.kind == AB_CUBIC ? 4 : 3;
}

bool ab_segment_is_valid(ab_segment curve) {
    bool is_valid = (unsigned)curve.kind <= AB_CUBIC &&
                    (curve.kind != AB_CONIC || (curve.w > 0 && isfinite(curve.w)));
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        is_valid = is_valid && is_finite_point(curve.b[i]);
    return is_valid;
}

double ab_segment_length(ab_segment curve) {
    switch (curve.kind) {
    case AB_QUAD:
        return ab_quad_length(quad_of(curve));
    case AB_CONIC:
        return ab_conic_length(conic_of(curve));
    case AB_CUBIC:
        return ab_cubic_length(cubic_of(curve));
    case AB_STRAIGHT:
        return ab_quad_length((ab_quad){curve.b[0], curve.b[0], curve.b[1]});
    default:
        return NAN;
    }
}

double ab_segment_energy(ab_segment curve) {
    switch (curve.kind) {
    case AB_QUAD:
        return ab_quad_energy(quad_of(curve));
    case AB_CONIC:
        return ab_conic_energy(conic_of(curve));
    case AB_CUBIC:
        return ab_cubic_energy(cubic_of(curve));
    default:
        return ab_segment_is_valid(curve) ? 0 : NAN;
    }
}

ab_point ab_segment_point(ab_segment curve, double t) {
    switch (curve.kind) {
    case AB_QUAD:
        return ab_quad_point(quad_of(curve), t);
    case AB_CONIC:
        return ab_conic_point(conic_of(curve), t);
    case AB_CUBIC:
        return ab_cubic_point(cubic_of(curve), t);
    case AB_STRAIGHT:
        return between(curve.b[0], curve.b[1], t);
    default:
        return NO_POINT;
    }
}
