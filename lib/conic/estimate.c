/* With S = Lp, cos(theta) = Lb / S and e = sin^2(theta), the two special lengths have one form:
 *
 *   Lq = S (1 - e g / 2),   g = 2/3 + (2/15) z^2 + ...,   z = |b0 - 2 b1 + b2| / S,
 *   Lc = S (1 - e G / 2),   G = 2 (1 - theta cot(theta)) / e = 2/3 + (4/15) e + ...
 *
 * and Lb = S (1 - e (1 + tau) / 2) with tau = tan^2(theta / 2). Every ratio of their differences
 * loses the small factor e, and g - G is taken from the series without their common 2/3. */
#include "lib/conic/conic.h"
#include "lib/core/vector.h"
#include "lib/numeric/exact.h"
#include "lib/quad/points.h"

#define SERIES_LIMIT 0.5
enum {
    SERIES_TERMS = 60
};

typedef struct {
    double chord, excess; /* Lb and Lp - Lb */
    double cosine, e, tau;
    double one_minus_g, g_excess; /* 1 - g and g - 2/3 */
} gauge;

static double g_series(double z_square) {
    double sum = 0;
    for (int k = SERIES_TERMS; k >= 2; k--)
        sum = (sum + 2.0 / (4 * k * k - 1)) * z_square;
    return sum;
}

/* G - 2/3. */
static double circle_excess(const gauge *g) {
    if (g->e > SERIES_LIMIT)
        return 2 * (1 - atan2(sqrt(g->e), g->cosine) * g->cosine / sqrt(g->e)) / g->e - 2.0 / 3;
    double sum = 0;
    for (int k = SERIES_TERMS; k >= 1; k--)
        sum = (sum + 1) * g->e * 2 * k / (2 * k + 3);
    return sum * 2 / 3;
}

/* The kernel's shape, with the two invariants that cancel taken exactly. */
static quad_shape exact_shape(ab_conic curve, scaled_legs scaled) {
    exact_point u;
    exact_point v;
    ab_exact_difference(&u, curve.b0, curve.b1);
    ab_exact_difference(&v, curve.b1, curve.b2);
    const wide area = wide_times(wide_of(scaled.unit), wide_of(scaled.unit));
    quad_shape shape = quad_shape_of(scaled.legs, wide_ratio(ab_exact_rounded_cross(&u, &v), area));
    ab_exact_subtract(&v.x, &v.x, &u.x);
    ab_exact_subtract(&v.y, &v.y, &u.y);
    shape.bend = wide_ratio(ab_exact_rounded_dot(&v, &v), area);
    return shape;
}

static gauge gauge_of(ab_conic curve) {
    if (!ab_conic_is_valid(curve))
        return (gauge){NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    const scaled_legs scaled = scaled_legs_of(points_of((ab_quad){curve.b0, curve.b1, curve.b2}));
    const quad_shape shape = exact_shape(curve, scaled);
    const double chord = distance(curve.b0, curve.b2);
    if (shape.product == 0)
        return (gauge){chord, 0, 1, 0, 0, 0, 1.0 / 3};
    const quad_turn turn = quad_turn_of(shape);
    const double square = shape.sum * shape.sum;
    gauge g = {.chord = chord, .cosine = chord / scaled.unit / shape.sum, .e = 2 * turn.m / square};
    g.excess = shape.sum * g.e / (1 + g.cosine) * scaled.unit;
    g.tau = g.e / ((1 + g.cosine) * (1 + g.cosine));
    g.one_minus_g = 2 * turn.n * shape.sum * quad_tail(reduce_atanh(shape));
    g.g_excess = shape.bend <= SERIES_LIMIT * square ? g_series(shape.bend / square)
                                                     : 1.0 / 3 - g.one_minus_g;
    return g;
}

static double mu_hat_of(const gauge *g) {
    return (1 - g->one_minus_g) / (g->one_minus_g + g->tau);
}

double ab_conic_mu_hat(ab_conic curve) {
    const gauge g = gauge_of(curve);
    return mu_hat_of(&g);
}

double ab_conic_mu_star(ab_conic curve) {
    const gauge g = gauge_of(curve);
    const double excess = circle_excess(&g);
    const double big_g = 2.0 / 3 + excess;
    const double from_one = (1 + g.tau) * (g.g_excess - excess) / (big_g * (g.one_minus_g + g.tau));
    if (g.e <= SERIES_LIMIT)
        return log1p(from_one) / (log1p(-g.e) / 2);
    const double arc_excess = g.cosine * (atan2(sqrt(g.e), g.cosine) / sqrt(g.e) - 1);
    return log(mu_hat_of(&g) * 2 * arc_excess / (g.e * big_g)) / log(g.cosine);
}

double ab_conic_linear_estimate(ab_conic curve, double mu) {
    const gauge g = gauge_of(curve);
    return mu >= 0 ? g.chord + g.excess / (1 + mu / curve.w) : NAN;
}

double ab_conic_gravesen_estimate(ab_conic curve) {
    return ab_conic_linear_estimate(curve, 2);
}

double ab_conic_power_estimate(ab_conic curve, double mu) {
    const gauge g = gauge_of(curve);
    return g.excess == 0 ? g.chord : g.chord + g.excess / (1 + mu_hat_of(&g) * pow(curve.w, -mu));
}

/* mu_star is negative from the midpoint out to gamma, which stays within two half chords. */
ab_point ab_conic_gamma(ab_point from, ab_point to, double angle) {
    const ab_point direction = heading(angle);
    double inside = 0;
    double outside = 2;
    for (int step = 0; step < 60 && fabs(direction.y) < fabs(direction.x); step++) {
        const double middle = (inside + outside) / 2;
        if (ab_conic_mu_star((ab_conic){{-1, 0}, times(direction, middle), {1, 0}, 1}) > 0)
            outside = middle;
        else
            inside = middle;
    }
    return plus(between(from, to, 0.5), turned(times(direction, inside), half_way(from, to)));
}
