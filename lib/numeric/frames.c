#include "lib/numeric/frames.h"

#include <limits.h>

#define CLEARANCE 2.125
#define TOLERATED_CANCELLATION 32
#define FRAME_REACH 0x1p14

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
    frame f = {.origin = origin,
               .unit = -greater(-unit_for(x, y), -unit_for(w, zero)),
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

static bool cancels(const complex_quadratic *p, double x) {
    const double terms = extent(xy(p->c0.re, p->c0.im)) + x * extent(xy(p->c1.re, p->c1.im)) +
                         x * x * extent(xy(p->c2.re, p->c2.im));
    return terms > TOLERATED_CANCELLATION * extent(value_of(p, x));
}

/* Goes as far as the frame is good, or to `end`, and returns that place. */
static double cross_frame(const frame *f, double end, const frame_visitor *visitor) {
    double x = 0;
    do {
        const double width =
            smaller(panel_width(f->h_roots, x, CLEARANCE), panel_width(f->w_roots, x, CLEARANCE));
        const double next = smaller(x + smaller(width, FRAME_REACH), end);
        if (visitor->take_panel)
            visitor->take_panel(f, x, next - x, visitor->context);
        x = next;
    } while (x < end && x < FRAME_REACH && !cancels(&f->h, x) && !cancels(&f->w, x));
    visitor->leave_frame(f, x, visitor->context);
    return x;
}

void ab_march(const hodograph *velocity, bool wants_turn, double t0, double t1,
              frame_visitor visitor) {
    exact_quadratic turn;
    exact origin;
    exact last;
    exact step;
    if (wants_turn)
        ab_hodograph_turn(&turn, velocity);
    ab_exact_set(&origin, t0, 0);
    ab_exact_set(&last, t1, 0);
    for (;;) {
        const frame f = frame_at(velocity, wants_turn ? &turn : NULL, &origin);
        ab_exact_subtract(&step, &last, &origin);
        const double end = wide_ratio(ab_exact_round(&step), (wide){1, f.unit});
        const double reached = cross_frame(&f, end, &visitor);
        if (!(reached < end))
            return;
        ab_exact_set(&step, reached, f.unit);
        ab_exact_add(&origin, &origin, &step);
    }
}
