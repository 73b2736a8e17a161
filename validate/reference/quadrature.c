#include "validate/reference/quadrature.h"

#include "lib/core/gsl_guard.h"
#include "lib/core/vector.h"
#include "validate/reference/velocity.h"

/* A stretch of v this long spans under two decades of the parameter. */
#define V_STEP 4

double smooth_integral(double (*f)(double x, void *context), void *context, double from,
                       double to) {
    ab_guard_gsl();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    const gsl_function function = {f, context};
    double value = NAN;
    double error = NAN;
    const int status =
        gsl_integration_qag(&function, from, to, 0, QUADRATURE_TOLERANCE, QUADRATURE_INTERVALS,
                            GSL_INTEG_GAUSS61, workspace, &value, &error);
    gsl_integration_workspace_free(workspace);
    return status == 0 ? value : NAN;
}

static big_point term(const big_velocity *v, int k) {
    return (big_point){v->x.c[k], v->y.c[k]};
}

static big_point complex_times(big_point a, big_point b) {
    return (big_point){sub(mul(a.x, b.x), mul(a.y, b.y)), add(mul(a.x, b.y), mul(a.y, b.x))};
}

static big_point complex_root(big_point z) {
    const big size = root(big_dot(z, z));
    const bool is_right = sign_of(z.x) >= 0;
    const big major = root(scaled(is_right ? add(size, z.x) : sub(size, z.x), 0.5));
    const big minor = sign_of(major) == 0 ? major : quo(z.y, scaled(major, 2));
    return is_right ? (big_point){major, minor} : (big_point){minor, major};
}

/* 0, the real parts of the roots of H that lie between, and 1, in order. */
static size_t find_splits(const big_velocity *v, big splits[4]) {
    const big_point square = complex_times(term(v, 1), term(v, 1));
    const big_point product = complex_times(term(v, 0), term(v, 2));
    const big_point spread = complex_root(
        (big_point){sub(square.x, scaled(product.x, 4)), sub(square.y, scaled(product.y, 4))});
    const double sign = sign_of(big_dot(spread, term(v, 1))) < 0 ? -1 : 1;
    const big_point q = {scaled(add(v->x.c[1], scaled(spread.x, sign)), -0.5),
                         scaled(add(v->y.c[1], scaled(spread.y, sign)), -0.5)};
    const big places[] = {quo(big_dot(term(v, 0), q), big_dot(q, q)),
                          quo(big_dot(q, term(v, 2)), big_dot(term(v, 2), term(v, 2)))};
    const int first = mpfr_less_p(places[1], places[0]) != 0;
    size_t count = 0;
    splits[count++] = big_of(0);
    for (int i = 0; i < 2; i++)
        if (mpfr_greater_p(places[i ^ first], splits[count - 1]) &&
            mpfr_less_p(places[i ^ first], big_of(1)))
            splits[count++] = places[i ^ first];
    splits[count++] = big_of(1);
    return count;
}

typedef struct {
    local_velocity velocity;
    ab_objective objective;
    long double width, offset, size;
} substitution;

static long double substituted(const substitution *s, long double v) {
    return density_at(&s->velocity, s->objective, s->width * sinhl(v)) * fabsl(s->width) * coshl(v);
}

static double substituted_density(double v, void *context) {
    const substitution *s = context;
    return (double)(substituted(s, s->offset + v) / s->size);
}

static long double root_distance(long double value, long double slope, long double bend) {
    return fminl(1, fminl(value / slope, sqrtl(value / bend)));
}

/* From a split for a signed distance.  */
static long double integrate_from(local_velocity v, ab_objective objective, long double reach) {
    const long double h_width =
        root_distance(hypotl(v.x[0], v.y[0]), hypotl(v.x[1], v.y[1]), hypotl(v.x[2], v.y[2]));
    const long double w_width = root_distance(v.w[0], fabsl(v.w[1]), fabsl(v.w[2]));
    const long double width = h_width > 0 ? fminl(w_width, h_width) : w_width;
    substitution s = {v, objective, copysignl(width, reach), 0, 1};
    const long double end = asinhl(reach / s.width);
    long double total = 0;
    for (int step = 0; V_STEP * step < end; step++) {
        s.offset = V_STEP * step;
        const double span = (double)fminl(V_STEP, end - s.offset);
        s.size = substituted(&s, s.offset + 0.3L * span) + substituted(&s, s.offset + 0.9L * span);
        total += s.size > 0 ? s.size * smooth_integral(substituted_density, &s, 0, span) : 0;
    }
    return total;
}

double split_quadrature(ab_segment curve, ab_objective objective) {
    const big_velocity v = velocity_in_mpfr(curve);
    big splits[4];
    const size_t count = find_splits(&v, splits);
    long double total = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        const long double half = rounded(sub(splits[i + 1], splits[i])) / 2;
        total += integrate_from(round_velocity(velocity_about(v, splits[i], 1)), objective, half);
        total +=
            integrate_from(round_velocity(velocity_about(v, splits[i + 1], 1)), objective, -half);
    }
    return (double)total;
}

/* The derivative c0 + c1 t + c2 t^2 of a polynomial curve. */
typedef struct {
    ab_point c0, c1, c2;
} plain_derivative;

static double plain_speed(double t, void *context) {
    const plain_derivative *d = context;
    const ab_point velocity = along(d->c0, along(d->c1, d->c2, t), t);
    return sqrt(dot(velocity, velocity));
}

static double plain_bending(double t, void *context) {
    const plain_derivative *d = context;
    const double turn = cross(along(d->c0, along(d->c1, d->c2, t), t), along(d->c1, d->c2, 2 * t));
    return turn * turn / (2 * pow(plain_speed(t, context), 5));
}

/* The velocity is d / W^2, with W = 1 + bulge t (1 - t). */
typedef struct {
    plain_derivative d;
    double bulge;
    ab_objective objective;
} plain_conic;

static double plain_conic_density(double t, void *context) {
    plain_conic *c = context;
    const double w = 1 + c->bulge * t * (1 - t);
    return c->objective == AB_LENGTH ? plain_speed(t, &c->d) / (w * w)
                                     : plain_bending(t, &c->d) * (w * w);
}

static plain_conic plain_conic_of(ab_segment curve, ab_objective objective) {
    const ab_point first = times(minus(curve.b[1], curve.b[0]), 2 * curve.w);
    const ab_point chord = minus(curve.b[2], curve.b[0]);
    return (plain_conic){{first, times(minus(chord, first), 2), times(chord, 2 * (curve.w - 1))},
                         2 * (curve.w - 1),
                         objective};
}

double plain_quadrature(ab_segment curve, ab_objective objective, plain_method method,
                        double tolerance, gsl_integration_workspace *workspace,
                        bool *claims_success) {
    ab_guard_gsl();
    const ab_point first = minus(curve.b[1], curve.b[0]);
    const ab_point second = minus(minus(curve.b[2], curve.b[1]), first);
    const ab_point third = along(minus(curve.b[3], curve.b[0]), minus(curve.b[2], curve.b[1]), -3);
    plain_derivative d =
        curve.kind == AB_CUBIC
            ? (plain_derivative){times(first, 3), times(second, 6), times(third, 3)}
            : (plain_derivative){times(first, 2), times(second, 2), {0, 0}};
    plain_conic conic =
        curve.kind == AB_CONIC ? plain_conic_of(curve, objective) : (plain_conic){.bulge = 0};
    const gsl_function f =
        curve.kind == AB_CONIC
            ? (gsl_function){plain_conic_density, &conic}
            : (gsl_function){objective == AB_LENGTH ? plain_speed : plain_bending, &d};
    double value = NAN;
    double error = NAN;
    const int status = method == PLAIN_QAGS
                           ? gsl_integration_qags(&f, 0, 1, 0, tolerance, QUADRATURE_INTERVALS,
                                                  workspace, &value, &error)
                           : gsl_integration_qag(&f, 0, 1, 0, tolerance, QUADRATURE_INTERVALS,
                                                 GSL_INTEG_GAUSS21, workspace, &value, &error);
    if (claims_success)
        *claims_success = status == 0;
    return value;
}
