#include "validate/reference/velocity.h"

#include <math.h>
#include <stdlib.h>

long cusp_depth(ab_segment curve) {
    return 4 * coordinate_bits(curve) + (curve.kind == AB_CONIC ? 2 * abs(ilogb(curve.w)) : 0);
}

static big_quadratic in_powers(big a, big b, big c) {
    return (big_quadratic){{a, scaled(sub(b, a), 2), add(sub(a, scaled(b, 2)), c)}};
}

big_velocity velocity_in_mpfr(ab_segment curve) {
    big_start(3 * cusp_depth(curve));
    const ab_point *b = curve.b;
    const bool is_cubic = curve.kind == AB_CUBIC;
    const double w = curve.kind == AB_CONIC ? curve.w : 1;
    const big outer = is_cubic ? big_of(3) : scaled(big_of(w), 2);
    const big inner = big_of(is_cubic ? 3 : 1);
    const big_point first = big_edge(b[0], b[1]);
    const big_point middle = big_edge(b[is_cubic ? 1 : 0], b[2]);
    const big_point last = is_cubic ? big_edge(b[2], b[3]) : big_edge(b[1], b[2]);
    return (big_velocity){in_powers(mul(first.x, outer), mul(middle.x, inner), mul(last.x, outer)),
                          in_powers(mul(first.y, outer), mul(middle.y, inner), mul(last.y, outer)),
                          in_powers(big_of(1), big_of(w), big_of(1))};
}

static big_quadratic about(big_quadratic p, big origin, double scale, double factor) {
    const big lead = mul(p.c[2], origin);
    const big slope = add(p.c[1], lead);
    return (big_quadratic){{scaled(add(p.c[0], mul(slope, origin)), factor),
                            scaled(scaled(add(slope, lead), scale), factor),
                            scaled(scaled(scaled(p.c[2], scale), scale), factor)}};
}

big_velocity velocity_about(big_velocity v, big origin, double scale) {
    return (big_velocity){about(v.x, origin, scale, scale), about(v.y, origin, scale, scale),
                          about(v.w, origin, scale, 1)};
}

static long double term_cross(big_velocity v, int i, int j) {
    return rounded(big_cross((big_point){v.x.c[i], v.y.c[i]}, (big_point){v.x.c[j], v.y.c[j]}));
}

local_velocity round_velocity(big_velocity v) {
    local_velocity local = {
        .turn = {term_cross(v, 0, 1), 2 * term_cross(v, 0, 2), term_cross(v, 1, 2)}};
    for (int k = 0; k < 3; k++) {
        local.x[k] = rounded(v.x.c[k]);
        local.y[k] = rounded(v.y.c[k]);
        local.w[k] = rounded(v.w.c[k]);
    }
    return local;
}

static long double horner(const long double c[3], long double t) {
    return c[0] + t * (c[1] + t * c[2]);
}

static long double square_at(const local_velocity *v, long double t) {
    return horner(v->x, t) * horner(v->x, t) + horner(v->y, t) * horner(v->y, t);
}

long double speed_at(const local_velocity *v, long double t) {
    return sqrtl(square_at(v, t)) / (horner(v->w, t) * horner(v->w, t));
}

long double curvature_at(const local_velocity *v, long double t) {
    return horner(v->turn, t) == 0 ? 0 : horner(v->turn, t) / square_at(v, t) / speed_at(v, t);
}

long double density_at(const local_velocity *v, ab_objective objective, long double t) {
    if (objective == AB_LENGTH)
        return speed_at(v, t);
    const long double curvature = curvature_at(v, t);
    return curvature * speed_at(v, t) * curvature / 2;
}
