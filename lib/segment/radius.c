/* The least radius of curvature. With T = H x H' and S = |H|^2, the squared curvature is
 * W^4 T^2 / S^3, and it is stationary where 2 (2 W' T + W T') S = 3 W T S'. */
#include "lib/conic/conic.h"
#include "lib/core/vector.h"
#include "lib/cubic/cubic.h"
#include "lib/numeric/frames.h"
#include "lib/numeric/roots.h"

typedef struct {
    wide radius;
    double t;
} bend;

static polynomial real_part(complex_quadratic p) {
    return (polynomial){{p.c0.re, p.c1.re, p.c2.re}};
}

static polynomial stationarity(const frame *f) {
    const polynomial x = real_part(f->h);
    const polynomial y = {{f->h.c0.im, f->h.c1.im, f->h.c2.im}};
    const polynomial w = real_part(f->w);
    const polynomial turn = real_part(f->turn);
    const polynomial square =
        ab_polynomial_blend(1, ab_polynomial_product(x, x), 1, ab_polynomial_product(y, y));
    const polynomial growth =
        ab_polynomial_blend(2, ab_polynomial_product(ab_polynomial_derivative(w), turn), 1,
                            ab_polynomial_product(w, ab_polynomial_derivative(turn)));
    return ab_polynomial_blend(
        2, ab_polynomial_product(growth, square), -3,
        ab_polynomial_product(ab_polynomial_product(w, turn), ab_polynomial_derivative(square)));
}

static void try_place(const frame *f, double x, bend *tightest) {
    const double speed = norm(value_of(&f->h, x));
    const double w = value_of(&f->w, x).x;
    const wide turn = wide_scaled(fabs(turn_at(f, x)), f->turn_scale);
    if (turn.fraction == 0)
        return;
    const wide radius = wide_over(
        wide_scaled(speed * speed * speed / (w * w), 3 * f->h_scale - 2 * f->w_scale), turn);
    if (isnan(tightest->t) || wide_ratio(radius, tightest->radius) < 1)
        *tightest = (bend){radius, parameter_in(f, x)};
}

static void search_frame(const frame *f, void *tightest) {
    double places[MAX_DEGREE];
    const size_t count = ab_sign_changes(stationarity(f), f->from, f->to, places);
    try_place(f, f->from, tightest);
    for (size_t i = 0; i < count; i++)
        try_place(f, places[i], tightest);
    try_place(f, f->to, tightest);
}

/* T has a double root there. */
static double place_of_cusp(const hodograph *velocity) {
    exact_quadratic turn;
    ab_hodograph_turn(&turn, velocity);
    return fabs(wide_ratio(ab_exact_round(&turn.c[1]), ab_exact_round(&turn.c[2]))) / 2;
}

/* The least positive root of a coordinate of H that is not constant. */
static double place_of_fold(const hodograph *velocity) {
    const bool moves_in_x = velocity->x.c[1].sign != 0 || velocity->x.c[2].sign != 0;
    const exact *c = moves_in_x ? velocity->x.c : velocity->y.c;
    exact discriminant;
    exact product;
    ab_exact_multiply(&discriminant, &c[1], &c[1]);
    ab_exact_multiply(&product, &c[0], &c[2]);
    ab_exact_scale(&product, &product, 4);
    ab_exact_subtract(&discriminant, &discriminant, &product);
    const wide sum =
        wide_plus(wide_abs(ab_exact_round(&c[1])), wide_sqrt(ab_exact_round(&discriminant)));
    const wide q = wide_times(sum, wide_of(c[1].sign < 0 ? 0.5 : -0.5));
    const wide smaller_root = wide_over(ab_exact_round(&c[0]), q);
    return smaller_root.fraction > 0 ? wide_value(smaller_root)
                                     : wide_ratio(q, ab_exact_round(&c[2]));
}

static bend tightest_of_motion(motion kind, const hodograph *velocity) {
    bend tightest = {{INFINITY, 0}, NAN};
    if (kind == MOTION_SMOOTH)
        ab_march(velocity, 0, 1, (frame_visitor){NULL, search_frame, &tightest, true});
    else if (kind == MOTION_CUSPED)
        tightest = (bend){{0, 0}, smaller(place_of_cusp(velocity), 1)};
    else if (kind == MOTION_FOLDED)
        tightest = (bend){{0, 0}, smaller(place_of_fold(velocity), 1)};
    return tightest;
}

static wide cubed(wide x) {
    return wide_times(x, wide_times(x, x));
}

/* For a quadratic the root is the parabola's vertex, t = -u.a / a.a with a = v - u. */
static bend tightest_of_parabola(ab_quad curve, wide area) {
    exact_point u;
    exact_point v;
    exact_point a;
    ab_exact_difference(&u, curve.b0, curve.b1);
    ab_exact_difference(&v, curve.b1, curve.b2);
    ab_exact_subtract(&a.x, &v.x, &u.x);
    ab_exact_subtract(&a.y, &v.y, &u.y);
    const wide half_area = wide_times(wide_abs(area), wide_of(0.5));
    const wide before = ab_exact_rounded_dot(&u, &a);
    if (before.fraction >= 0)
        return (bend){wide_over(cubed(ab_edge_length(curve.b0, curve.b1)), half_area), 0};
    if (ab_exact_rounded_dot(&v, &a).fraction <= 0)
        return (bend){wide_over(cubed(ab_edge_length(curve.b1, curve.b2)), half_area), 1};
    const wide square = ab_exact_rounded_dot(&a, &a);
    const wide numerator = wide_times(wide_of(8), wide_times(half_area, half_area));
    return (bend){wide_over(numerator, cubed(wide_sqrt(square))),
                  smaller(-wide_ratio(before, square), 1)};
}

static bend tightest_of(ab_segment curve) {
    hodograph velocity;
    if (!ab_segment_is_valid(curve))
        return (bend){{NAN, 0}, NAN};
    if (curve.kind == AB_STRAIGHT)
        return tightest_of_motion(MOTION_STRAIGHT, NULL);
    if (curve.kind == AB_CUBIC)
        return tightest_of_motion(ab_cubic_motion(cubic_of(curve), &velocity), &velocity);
    const wide area = ab_cross_of_edges(curve.b[0], curve.b[1], curve.b[1], curve.b[2]);
    if (curve.kind == AB_QUAD && area.fraction != 0)
        return tightest_of_parabola(quad_of(curve), area);
    return tightest_of_motion(ab_conic_motion(conic_of(curve), &velocity), &velocity);
}

double ab_segment_min_radius(ab_segment curve, double *t) {
    const bend tightest = tightest_of(curve);
    if (t)
        *t = tightest.t;
    return wide_value(tightest.radius);
}
