#include "validate/reference/radius.h"

#include "validate/reference/survey.h"

#include <math.h>

enum {
    SAMPLES = 32,
    NARROWINGS = 48
};

static long double size_at(const local_velocity *v, long double x) {
    return fabsl(curvature_at(v, x));
}

static long double peak_between(const local_velocity *v, long double low, long double high) {
    for (int i = 0; i < NARROWINGS; i++) {
        const long double third = (high - low) / 3;
        if (size_at(v, low + third) < size_at(v, high - third))
            low += third;
        else
            high -= third;
    }
    return size_at(v, (low + high) / 2);
}

/* On a steady stretch the curvature is nearly a quadratic, so a few samples find every peak. */
static long double peak_of(const local_velocity *v) {
    const long double step = 2.0L / SAMPLES;
    long double peak = 0;
    for (int i = 0; i <= SAMPLES; i++) {
        const long double x = i * step - 1;
        const long double low = fmaxl(x - step, -1);
        const long double high = fminl(x + step, 1);
        const long double here = size_at(v, x);
        if (here > 0 && here >= size_at(v, low) && here >= size_at(v, high))
            peak = fmaxl(peak, fmaxl(here, peak_between(v, low, high)));
    }
    return peak;
}

/* A parabola's cross product is constant, so it is tightest where it is slowest. */
static long double parabola_radius(ab_segment curve, double t0, double t1) {
    big_start(8 * coordinate_bits(curve) + 192);
    const big_point u = big_edge(curve.b[0], curve.b[1]);
    const big_point v = big_edge(curve.b[1], curve.b[2]);
    const big_point a = {sub(v.x, u.x), sub(v.y, u.y)};
    const big area = big_cross(u, v);
    if (sign_of(big_dot(a, a)) == 0)
        return INFINITY;
    const big vertex = quo(scaled(big_dot(u, a), -1), big_dot(a, a));
    const bool is_late = sign_of(sub(vertex, big_of(t1))) >= 0;
    const bool is_early = sign_of(sub(vertex, big_of(t0))) <= 0;
    if (sign_of(area) == 0)
        return is_late || is_early ? INFINITY : 0;
    const big t = is_late ? big_of(t1) : is_early ? big_of(t0) : vertex;
    const big_point slowest = {add(u.x, mul(a.x, t)), add(u.y, mul(a.y, t))};
    const big square = big_dot(slowest, slowest);
    return fabsl(rounded(quo(scaled(mul(square, root(square)), 2), area)));
}

long double referee_min_radius(ab_segment curve, double t0, double t1) {
    if (curve.kind == AB_STRAIGHT)
        return INFINITY;
    if (curve.kind == AB_QUAD)
        return parabola_radius(curve, t0, t1);
    const survey s = survey_between(curve, t0, t1);
    long double peak = is_singular(&s) ? INFINITY : 0;
    for (guint i = 0; i < s.stretches->len && !isinf(peak); i++)
        peak = fmaxl(peak, peak_of(&g_array_index(s.stretches, stretch, i).velocity));
    g_array_free(s.stretches, TRUE);
    return 1 / peak;
}
