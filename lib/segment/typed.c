/* The verbs of segment.h, for curves of a known type. */
#include <arcbend/segment.h>

ab_point ab_quad_tangent(ab_quad curve, double t) {
    return ab_segment_tangent(ab_quad_segment(curve), t);
}

double ab_quad_curvature(ab_quad curve, double t) {
    return ab_segment_curvature(ab_quad_segment(curve), t);
}

double ab_quad_length_between(ab_quad curve, double t0, double t1) {
    return ab_segment_length_between(ab_quad_segment(curve), t0, t1);
}

double ab_quad_parameter_at(ab_quad curve, double distance) {
    return ab_segment_parameter_at(ab_quad_segment(curve), distance);
}

ab_point ab_conic_tangent(ab_conic curve, double t) {
    return ab_segment_tangent(ab_conic_segment(curve), t);
}

double ab_conic_curvature(ab_conic curve, double t) {
    return ab_segment_curvature(ab_conic_segment(curve), t);
}

double ab_conic_length_between(ab_conic curve, double t0, double t1) {
    return ab_segment_length_between(ab_conic_segment(curve), t0, t1);
}

double ab_conic_parameter_at(ab_conic curve, double distance) {
    return ab_segment_parameter_at(ab_conic_segment(curve), distance);
}

ab_point ab_cubic_tangent(ab_cubic curve, double t) {
    return ab_segment_tangent(ab_cubic_segment(curve), t);
}

double ab_cubic_curvature(ab_cubic curve, double t) {
    return ab_segment_curvature(ab_cubic_segment(curve), t);
}

double ab_cubic_length_between(ab_cubic curve, double t0, double t1) {
    return ab_segment_length_between(ab_cubic_segment(curve), t0, t1);
}

double ab_cubic_parameter_at(ab_cubic curve, double distance) {
    return ab_segment_parameter_at(ab_cubic_segment(curve), distance);
}
