#include "validate/reference/survey.h"

#include <math.h>

static long double size_of(const big_quadratic *x, const big_quadratic *y, int k) {
    return fabsl(rounded(x->c[k])) + (y ? fabsl(rounded(y->c[k])) : 0);
}

/* On the parameter range [-1, 1]. */
static bool is_steady(const big_quadratic *x, const big_quadratic *y) {
    return 3 * size_of(x, y, 1) + 6 * size_of(x, y, 2) <= size_of(x, y, 0);
}

static void add_stretch(survey *s, big_velocity exact, long double middle, long double half) {
    const stretch added = {round_velocity(exact), middle, half};
    g_array_append_val(s->stretches, added);
    const local_velocity *first = &g_array_index(s->stretches, stretch, 0).velocity;
    const local_velocity *v = &added.velocity;
    s->reverses = s->reverses || first->x[0] * v->x[0] + first->y[0] * v->y[0] < 0;
    s->bends = s->bends || v->turn[0] != 0 || v->turn[1] != 0 || v->turn[2] != 0;
}

static void halve(survey *s, big_velocity v, long double middle, long double half, long depth) {
    if (is_steady(&v.x, &v.y) && is_steady(&v.w, NULL)) {
        add_stretch(s, v, middle, half);
        return;
    }
    s->stops = s->stops || depth == 0;
    for (int side = -1; side <= 1 && depth > 0; side += 2) {
        const size_t mark = big_mark();
        halve(s, velocity_about(v, big_of(side * 0.5), 0.5), middle + side * half / 2, half / 2,
              depth - 1);
        big_rewind(mark);
    }
}

survey survey_between(ab_segment curve, double t0, double t1) {
    survey s = {.stretches = g_array_new(FALSE, FALSE, sizeof(stretch))};
    const big_velocity whole = velocity_in_mpfr(curve);
    const double half = (t1 - t0) / 2;
    halve(&s, velocity_about(whole, add(big_of(t0), big_of(half)), half), (long double)t0 + half,
          half, cusp_depth(curve));
    return s;
}

bool is_singular(const survey *s) {
    return s->bends ? s->stops : s->reverses;
}
