/* Gauss panels march along the curve in a local frame: the Taylor coefficients at some point,
 * rounded from their exact values and scaled to about 1. When those begin to cancel or to grow, the
 * frame moves up to the present point. So the integrand keeps its digits and its range however
 * close the curve comes to a cusp. */
#include "lib/numeric/hodograph.h"

#include "kernels/real_scalar.h"

#include "kernels/grading.h"
#include "kernels/tables.h"
#include "lib/core/vector.h"

#include <limits.h>

#define CLEARANCE 2.125
#define TOLERATED_CANCELLATION 32
#define FRAME_REACH 0x1p14

typedef struct {
    int unit; /* the local variable x is (t - origin) / 2^unit */
    complex_quadratic h, w;
    double turn[3];                   /* H x dH/dt */
    int h_scale, w_scale, turn_scale; /* the powers of two taken out */
    root_pair h_roots, w_roots;
} frame;

static void from_bernstein(exact_quadratic *result, const exact *a, const exact *b,
                           const exact *c) {
    ab_exact_scale(&result->c[0], a, 1);
    ab_exact_subtract(&result->c[1], b, a);
    ab_exact_subtract(&result->c[2], c, b);
    ab_exact_subtract(&result->c[2], &result->c[2], &result->c[1]);
    ab_exact_scale(&result->c[1], &result->c[1], 2);
}

void ab_hodograph_set(hodograph *velocity, const exact_point legs[3], double weight) {
    exact one;
    exact middle;
    ab_exact_set(&one, 1, 0);
    ab_exact_set(&middle, weight, 0);
    from_bernstein(&velocity->x, &legs[0].x, &legs[1].x, &legs[2].x);
    from_bernstein(&velocity->y, &legs[0].y, &legs[1].y, &legs[2].y);
    from_bernstein(&velocity->w, &one, &middle, &one);
}

static void set_turn(exact_quadratic *turn, const hodograph *v) {
    for (int k = 0; k < 3; k++) {
        const int low = k / 2;
        const int high = k == 0 ? 1 : 2;
        exact right;
        ab_exact_multiply(&turn->c[k], &v->x.c[low], &v->y.c[high]);
        ab_exact_multiply(&right, &v->y.c[low], &v->x.c[high]);
        ab_exact_subtract(&turn->c[k], &turn->c[k], &right);
    }
    ab_exact_scale(&turn->c[1], &turn->c[1], 2);
}

static void taylor(const exact_quadratic *p, const exact *origin, wide result[3]) {
    exact lead;
    exact sum;
    exact term;
    ab_exact_multiply(&lead, &p->c[2], origin);
    ab_exact_add(&sum, &p->c[1], &lead);
    ab_exact_multiply(&term, &sum, origin);
    ab_exact_add(&term, &term, &p->c[0]);
    ab_exact_add(&sum, &sum, &lead);
    result[0] = ab_exact_round(&term);
    result[1] = ab_exact_round(&sum);
    result[2] = ab_exact_round(&p->c[2]);
}

static int magnitude(wide a) {
    return a.fraction == 0 ? INT_MIN / 8 : a.exponent;
}
static int greater(int a, int b) {
    return a > b ? a : b;
}

/* The exponent of a unit in which no coefficient is much larger than the constant one. */
static int unit_for(const wide x[3], const wide y[3]) {
    int sizes[3];
    for (int k = 0; k < 3; k++)
        sizes[k] = greater(magnitude(x[k]), magnitude(y[k]));
    return -greater(greater(sizes[1] - sizes[0], (sizes[2] - sizes[0]) / 2), 0);
}

static double local(const wide p[3], int k, int unit, int scale) {
    return ldexp(p[k].fraction, p[k].exponent + k * unit - scale);
}

static complex_quadratic localised(const wide x[3], const wide y[3], int unit, int scale) {
    return (complex_quadratic){{local(x, 0, unit, scale), local(y, 0, unit, scale)},
                               {local(x, 1, unit, scale), local(y, 1, unit, scale)},
                               {local(x, 2, unit, scale), local(y, 2, unit, scale)}};
}

static frame frame_at(const hodograph *v, const exact_quadratic *turn, const exact *origin) {
    static const wide zero[3];
    wide x[3];
    wide y[3];
    wide w[3];
    taylor(&v->x, origin, x);
    taylor(&v->y, origin, y);
    taylor(&v->w, origin, w);
    frame f = {.unit = -greater(-unit_for(x, y), -unit_for(w, zero)),
               .h_scale = greater(magnitude(x[0]), magnitude(y[0])),
               .w_scale = magnitude(w[0])};
    f.h = localised(x, y, f.unit, f.h_scale);
    f.w = localised(w, zero, f.unit, f.w_scale);
    f.h_roots = roots_of(f.h);
    f.w_roots = roots_of(f.w);
    if (turn) {
        taylor(turn, origin, x);
        f.turn_scale = greater(magnitude(x[0]),
                               greater(magnitude(x[1]) + f.unit, magnitude(x[2]) + 2 * f.unit));
        for (int k = 0; k < 3; k++)
            f.turn[k] = local(x, k, f.unit, f.turn_scale);
    }
    return f;
}

static ab_point value_of(const complex_quadratic *p, double x) {
    return xy(p->c0.re + x * (p->c1.re + x * p->c2.re), p->c0.im + x * (p->c1.im + x * p->c2.im));
}

static bool cancels(const complex_quadratic *p, double x) {
    const double terms = extent(xy(p->c0.re, p->c0.im)) + x * extent(xy(p->c1.re, p->c1.im)) +
                         x * x * extent(xy(p->c2.re, p->c2.im));
    return terms > TOLERATED_CANCELLATION * extent(value_of(p, x));
}

static double panel(const frame *f, bool of_energy, double start, double width) {
    double sum = 0;
    for (int node = 0; node < GAUSS_NODES; node++) {
        const double x = start + width * gauss_nodes[node];
        const ab_point h = value_of(&f->h, x);
        const double w = value_of(&f->w, x).x;
        const double square = dot(h, h);
        const double turning = w * (f->turn[0] + x * (f->turn[1] + x * f->turn[2])) / square;
        sum += gauss_weights[node] *
               (of_energy ? turning * turning / sqrt(square) : sqrt(square) / (w * w));
    }
    return sum * width;
}

/* Integrates as far as the frame is good, or to `end`, and leaves that place in `reached`. */
static wide cross_frame(const frame *f, bool of_energy, double end, double *reached) {
    double x = 0;
    double sum = 0;
    do {
        const double width =
            smaller(panel_width(f->h_roots, x, CLEARANCE), panel_width(f->w_roots, x, CLEARANCE));
        const double next = smaller(x + smaller(width, FRAME_REACH), end);
        sum += panel(f, of_energy, x, next - x);
        x = next;
    } while (x < end && x < FRAME_REACH && !cancels(&f->h, x) && !cancels(&f->w, x));
    *reached = x;
    const int scale = of_energy ? 2 * (f->turn_scale + f->w_scale) - 5 * f->h_scale - 1
                                : f->h_scale - 2 * f->w_scale;
    return wide_scaled(sum, scale + f->unit);
}

/* Integrates the energy if `turn` is given, and otherwise the length. */
static double march(const hodograph *v, const exact_quadratic *turn, double t0, double t1) {
    exact origin;
    exact last;
    exact step;
    ab_exact_set(&origin, t0, 0);
    ab_exact_set(&last, t1, 0);
    wide total = {0, 0};
    for (;;) {
        const frame f = frame_at(v, turn, &origin);
        ab_exact_subtract(&step, &last, &origin);
        const double end = wide_ratio(ab_exact_round(&step), (wide){1, f.unit});
        double reached = 0;
        total = wide_plus(total, cross_frame(&f, turn != NULL, end, &reached));
        if (!(reached < end))
            return wide_value(total);
        ab_exact_set(&step, reached, f.unit);
        ab_exact_add(&origin, &origin, &step);
    }
}

double ab_hodograph_length(const hodograph *velocity, double t0, double t1) {
    return march(velocity, NULL, t0, t1);
}

double ab_hodograph_energy(const hodograph *velocity) {
    exact_quadratic turn;
    set_turn(&turn, velocity);
    return march(velocity, &turn, 0, 1);
}
