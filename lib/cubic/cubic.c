#include "lib/cubic/cubic.h"

#include "lib/core/vector.h"
#include "lib/numeric/legs.h"
#include "lib/numeric/motion_terms.h"
#include "lib/numeric/quadrature.h"

#include <arcbend/quad.h>

bool ab_cubic_is_finite(ab_cubic c) {
    return is_finite_point(c.b0) && is_finite_point(c.b1) && is_finite_point(c.b2) &&
           is_finite_point(c.b3);
}

double ab_cubic_scaled_legs(ab_cubic curve, ab_point legs[3]) {
    return scale_legs((const ab_point[]){curve.b0, curve.b1, curve.b2, curve.b3}, 4, legs);
}

/* The total variation of the cubic polynomial whose Bernstein differences are a, b and c. */
static double variation(double a, double b, double c) {
    const double q = a - b + copysign(sqrt(larger(b * b - a * c, 0)), a - b);
    const double roots[] = {b * b > a * c ? a / q : 0, b * b > a * c ? q / (a - 2 * b + c) : 0};
    const double stops[] = {smaller(roots[0], roots[1]), larger(roots[0], roots[1])};
    double total = 0;
    double last = 0;
    for (int i = 0; i < 2; i++) {
        const double t = stops[i];
        if (t > 0 && t < 1) {
            const double at = t * (3 * a + t * (3 * (b - a) + t * (a - 2 * b + c)));
            total += fabs(at - last);
            last = at;
        }
    }
    return total + fabs(a + b + c - last);
}

static double collinear_length(const ab_point legs[3]) {
    ab_point longest = extent(legs[0]) > extent(legs[1]) ? legs[0] : legs[1];
    longest = extent(legs[2]) > extent(longest) ? legs[2] : longest;
    if (extent(longest) == 0)
        return 0;
    const ab_point way = unit(longest);
    const double a = dot(legs[0], way);
    const double b = dot(legs[1], way);
    const double c = dot(legs[2], way);
    const bool goes_on = a * c >= 0 && ((a * b >= 0 && b * c >= 0) || b * b <= a * c);
    return goes_on ? norm(plus(plus(legs[0], legs[1]), legs[2])) : variation(a, b, c);
}

/* The kernel leaves only legs that round to collinear, which have that length to the last digit. */
double ab_legs_length(const ab_point legs[3]) {
    const motion_terms terms = {
        .h = {lane_of(legs[0]), lane_of(legs[1]), lane_of(legs[2])}, .w = 1, .unit = 3};
    const double length = measure_motion(terms, 0);
    return isnan(length) ? collinear_length(legs) : length;
}

double ab_cubic_length(ab_cubic curve) {
    const double length = measure_motion(terms_of_cubic(curve, false), 0);
    if (!isnan(length) || !ab_cubic_is_finite(curve))
        return length;
    ab_point legs[3];
    const double size = ab_cubic_scaled_legs(curve, legs);
    return ab_legs_length(legs) * size;
}

static void set_exact_legs(exact_point legs[3], ab_cubic curve) {
    ab_exact_difference(&legs[0], curve.b0, curve.b1);
    ab_exact_difference(&legs[1], curve.b1, curve.b2);
    ab_exact_difference(&legs[2], curve.b2, curve.b3);
}

bool ab_cubic_folds(ab_cubic curve) {
    exact_point legs[3];
    exact outer;
    exact inner;
    set_exact_legs(legs, curve);
    ab_exact_dot(&outer, &legs[0], &legs[2]);
    ab_exact_dot(&inner, &legs[1], &legs[1]);
    ab_exact_subtract(&inner, &inner, &outer);
    const bool middle_opposes = ab_exact_rounded_dot(&legs[0], &legs[1]).fraction < 0 ||
                                ab_exact_rounded_dot(&legs[1], &legs[2]).fraction < 0;
    return outer.sign < 0 || (middle_opposes && inner.sign > 0);
}

/* The legs satisfy c12 d0 + c20 d1 + c01 d2 = 0, so the speed vanishes at t exactly if
 * c12 : c20 : c01 = (1-t)^2 : 2 t (1-t) : t^2. */
static bool has_cusp(const exact *c12, const exact *c20, const exact *c01) {
    if (c12->sign * c20->sign < 0 || c20->sign * c01->sign < 0)
        return false;
    exact square;
    exact product;
    ab_exact_multiply(&square, c20, c20);
    ab_exact_multiply(&product, c12, c01);
    ab_exact_scale(&product, &product, 4);
    ab_exact_subtract(&square, &square, &product);
    return square.sign == 0;
}

motion ab_cubic_motion(ab_cubic curve, hodograph *velocity) {
    exact_point legs[3];
    exact crosses[3];
    set_exact_legs(legs, curve);
    for (int i = 0; i < 3; i++)
        ab_exact_cross(&crosses[i], &legs[(i + 1) % 3], &legs[(i + 2) % 3]);
    const bool is_collinear = crosses[0].sign == 0 && crosses[1].sign == 0 && crosses[2].sign == 0;
    if (is_collinear && !ab_cubic_folds(curve))
        return MOTION_STRAIGHT;
    for (int i = 0; i < 3; i++) {
        ab_exact_scale(&legs[i].x, &legs[i].x, 3);
        ab_exact_scale(&legs[i].y, &legs[i].y, 3);
    }
    ab_hodograph_set(velocity, legs, 1);
    if (is_collinear)
        return MOTION_FOLDED;
    return has_cusp(&crosses[0], &crosses[1], &crosses[2]) ? MOTION_CUSPED : MOTION_SMOOTH;
}

double ab_cubic_energy(ab_cubic curve) {
    const double energy = measure_motion(terms_of_cubic(curve, true), OF_ENERGY);
    if (!isnan(energy) || !ab_cubic_is_finite(curve))
        return energy;
    hodograph velocity;
    const motion kind = ab_cubic_motion(curve, &velocity);
    if (kind == MOTION_SMOOTH)
        return ab_hodograph_energy(&velocity);
    return kind == MOTION_STRAIGHT ? 0 : INFINITY;
}

void ab_cubic_split(ab_cubic curve, double t, ab_cubic *before, ab_cubic *after) {
    const ab_quad inner = {between(curve.b0, curve.b1, t), between(curve.b1, curve.b2, t),
                           between(curve.b2, curve.b3, t)};
    ab_quad first;
    ab_quad second;
    ab_quad_split(inner, t, &first, &second);
    if (before)
        *before = (ab_cubic){curve.b0, first.b0, first.b1, first.b2};
    if (after)
        *after = (ab_cubic){second.b0, second.b1, second.b2, curve.b3};
}

ab_point ab_cubic_point(ab_cubic curve, double t) {
    ab_cubic before;
    ab_cubic after;
    ab_cubic_split(curve, t, &before, &after);
    return before.b3;
}
