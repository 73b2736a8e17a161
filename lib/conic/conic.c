#include "lib/conic/conic.h"

#include "lib/core/vector.h"
#include "lib/numeric/motion_terms.h"
#include "lib/numeric/quadrature.h"

#include <arcbend/quad.h>

bool ab_conic_is_valid(ab_conic curve) {
    return is_finite_point(curve.b0) && is_finite_point(curve.b1) && is_finite_point(curve.b2) &&
           curve.w > 0 && isfinite(curve.w);
}

static bool is_collinear(ab_conic curve) {
    return ab_cross_of_edges(curve.b0, curve.b1, curve.b1, curve.b2).fraction == 0;
}

/* The Bernstein coefficients of H are 2 w (b1 - b0), b2 - b0 and 2 w (b2 - b1). */
static void set_hodograph(hodograph *velocity, ab_conic curve) {
    exact_point legs[3];
    exact factor;
    ab_exact_difference(&legs[0], curve.b0, curve.b1);
    ab_exact_difference(&legs[1], curve.b0, curve.b2);
    ab_exact_difference(&legs[2], curve.b1, curve.b2);
    ab_exact_set(&factor, curve.w, 1);
    for (int i = 0; i < 3; i += 2) {
        ab_exact_multiply(&legs[i].x, &legs[i].x, &factor);
        ab_exact_multiply(&legs[i].y, &legs[i].y, &factor);
    }
    ab_hodograph_set(velocity, legs, curve.w);
}

/* A parameter as the pair (1 - t, t), which reverses without rounding. */
typedef ab_point homogeneous;

/* Where a collinear curve is, if b0 is at 0 and b1 at 1. */
static wide position(wide last, double w, homogeneous at) {
    const wide middle = wide_times(wide_times(wide_scaled(at.x, 1), wide_of(at.y)), wide_of(w));
    const wide late = wide_times(wide_of(at.y), wide_of(at.y));
    return wide_over(wide_plus(middle, wide_times(late, last)),
                     wide_plus(middle, wide_of(dot(at, at))));
}

static wide gap_between(wide a, wide b) {
    return wide_abs(wide_plus(a, (wide){-b.fraction, b.exponent}));
}

/* For a first leg no shorter than the second. */
static double collinear_span(ab_conic curve, homogeneous from, homogeneous to) {
    const wide size = ab_edge_length(curve.b0, curve.b1);
    if (size.fraction == 0)
        return 0;
    const wide last = wide_over(ab_edge_length(curve.b0, curve.b2), size);
    const wide start = position(last, curve.w, from);
    const wide end = position(last, curve.w, to);
    wide span = gap_between(start, end);
    if (isinf(ab_quad_energy((ab_quad){curve.b0, curve.b1, curve.b2}))) {
        const double back = wide_ratio(ab_edge_length(curve.b1, curve.b2), size);
        const double lean = wide_ratio(last, wide_scaled(curve.w, 1));
        const homogeneous turn = {back / (lean + hypot(lean, sqrt(back))), 1};
        const wide farthest = position(last, curve.w, turn);
        if (cross(from, turn) > 0 && cross(turn, to) > 0)
            span = wide_plus(gap_between(start, farthest), gap_between(farthest, end));
    }
    return wide_value(wide_times(span, size));
}

/* Rounded lengths cannot tell which leg of a nearly closed curve is longer, but this can. */
static bool first_leg_is_longer(ab_conic curve) {
    exact_point leg;
    exact first;
    exact second;
    ab_exact_difference(&leg, curve.b0, curve.b1);
    ab_exact_dot(&first, &leg, &leg);
    ab_exact_difference(&leg, curve.b1, curve.b2);
    ab_exact_dot(&second, &leg, &leg);
    ab_exact_subtract(&first, &first, &second);
    return first.sign >= 0;
}

double ab_conic_span(ab_conic curve, double t0, double t1) {
    if (!ab_conic_is_valid(curve))
        return NAN;
    if (is_collinear(curve)) {
        const ab_conic reversed = {curve.b2, curve.b1, curve.b0, curve.w};
        return first_leg_is_longer(curve)
                   ? collinear_span(curve, xy(1 - t0, t0), xy(1 - t1, t1))
                   : collinear_span(reversed, xy(t1, 1 - t1), xy(t0, 1 - t0));
    }
    hodograph velocity;
    set_hodograph(&velocity, curve);
    return ab_hodograph_length(&velocity, t0, t1);
}

double ab_conic_length(ab_conic curve) {
    const double length = measure_motion(terms_of_conic(curve, false), OF_CONIC);
    return isnan(length) ? ab_conic_span(curve, 0, 1) : length;
}

double ab_bent_conic_parameter_at(ab_conic curve, double distance) {
    if (is_collinear(curve))
        return NAN;
    hodograph velocity;
    set_hodograph(&velocity, curve);
    return ab_hodograph_parameter_at(&velocity, distance);
}

motion ab_conic_motion(ab_conic curve, hodograph *velocity) {
    const bool bends = !is_collinear(curve);
    if (!bends && ab_quad_energy((ab_quad){curve.b0, curve.b1, curve.b2}) == 0)
        return MOTION_STRAIGHT;
    set_hodograph(velocity, curve);
    return bends ? MOTION_SMOOTH : MOTION_FOLDED;
}

double ab_conic_energy(ab_conic curve) {
    const double energy = measure_motion(terms_of_conic(curve, true), OF_CONIC | OF_ENERGY);
    if (!isnan(energy) || !ab_conic_is_valid(curve))
        return energy;
    hodograph velocity;
    const motion kind = ab_conic_motion(curve, &velocity);
    if (kind == MOTION_SMOOTH)
        return ab_hodograph_energy(&velocity);
    return kind == MOTION_STRAIGHT ? 0 : INFINITY;
}

/* De Casteljau's algorithm, with the weights of the two inner points. */
void ab_conic_split(ab_conic curve, double t, ab_conic *before, ab_conic *after) {
    if (!ab_conic_is_valid(curve))
        curve = (ab_conic){NO_POINT, NO_POINT, NO_POINT, NAN};
    const double first_weight = mix(1, curve.w, t);
    const double second_weight = mix(curve.w, 1, t);
    const double joint_weight = mix(first_weight, second_weight, t);
    const ab_point first = between(curve.b0, curve.b1, t * curve.w / first_weight);
    const ab_point second = between(curve.b1, curve.b2, t / second_weight);
    const ab_point joint = between(first, second, t * second_weight / joint_weight);
    if (before)
        *before = (ab_conic){curve.b0, first, joint, first_weight / sqrt(joint_weight)};
    if (after)
        *after = (ab_conic){joint, second, curve.b2, second_weight / sqrt(joint_weight)};
}

ab_point ab_conic_point(ab_conic curve, double t) {
    ab_conic before;
    ab_conic after;
    ab_conic_split(curve, t, &before, &after);
    return before.b2;
}
