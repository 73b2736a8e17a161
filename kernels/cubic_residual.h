/* The lambda-residual of a cubic. */
#pragma once

#include "cubic_forms.h"

#define RESIDUAL_CLEARANCE 1.8

/* The residual gives up on a panel narrower than this share of its distance from the end. Its
 * one-pass form may magnify rounding by RESIDUAL_LOSS. */
#ifdef REAL_SINGLE
#define RESIDUAL_PANEL_FLOOR 0x1p-8
#define RESIDUAL_END_FLOOR 0x1p-8
#define RESIDUAL_LOSS 16
#else
#define RESIDUAL_PANEL_FLOOR 0x1p-30
#define RESIDUAL_END_FLOOR 0x1p-160
#define RESIDUAL_LOSS 256
#endif

/* Half of the curve, parametrised from its own end so that a short handle keeps its digits. */
typedef struct {
    complex_quadratic h;
    root_pair roots;
    scalar turn[3]; /* h x h' in powers of t, signed for the whole curve's direction */
    scalar way, flatness;
    complex_scalar middle; /* the integral of h up to t = 1/2 */
} cubic_half;

FORMULA cubic_half half_of(const cubic_legs *legs, int from_last) {
    const complex_quadratic h = hodograph_of(legs, from_last, 1);
    const scalar way = from_last ? -1 : 1;
    const cubic_half side = {
        h,
        roots_of(hodograph_of(legs, from_last, legs->flatness)),
        {way * (h.c0.re * h.c1.im - h.c0.im * h.c1.re),
         2 * way * (h.c0.re * h.c2.im - h.c0.im * h.c2.re),
         way * (h.c1.re * h.c2.im - h.c1.im * h.c2.re)},
        way,
        legs->flatness,
        {h.c0.re / 2 + h.c1.re / 8 + h.c2.re / 24, h.c0.im / 2 + h.c1.im / 8 + h.c2.im / 24}};
    return side;
}

/* Each is right up to a constant factor, which the residual does not feel. */
typedef struct {
    real ds, x, y, curvature;
} curve_node;

FORMULA curve_node node_at(const cubic_half *side, scalar start, scalar width, int node) {
    const complex_quadratic h = side->h;
    const real t = start + width * r_load(gauss_nodes + node);
    const real dx = h.c0.re + t * (h.c1.re + t * h.c2.re);
    const real dy = side->flatness * (h.c0.im + t * (h.c1.im + t * h.c2.im));
    const real square = dx * dx + dy * dy;
    const real speed = r_sqrt(square);
    const real x = t * (h.c0.re + t * (h.c1.re / 2 + t * (h.c2.re / 3))) - side->middle.re;
    const real y = t * (h.c0.im + t * (h.c1.im / 2 + t * (h.c2.im / 3))) - side->middle.im;
    const real turn = side->turn[0] + t * (side->turn[1] + t * side->turn[2]);
    return (curve_node){width * r_load(gauss_weights + node) * speed, side->way * x, side->way * y,
                        turn / (square * speed)};
}

/* NaN at a cusp, or too near one. */
FORMULA scalar residual_panel_end(const cubic_half *side, scalar start) {
    const scalar width = panel_width(side->roots, start, RESIDUAL_CLEARANCE);
    if (!(width > RESIDUAL_PANEL_FLOOR * start && width > RESIDUAL_END_FLOOR))
        return NAN;
    return start + width < 0.5 ? start + width : (scalar)0.5;
}

typedef struct {
    real s, x, y, k, xx, xy, yy, kx, ky, kk;
} curve_moments;

FORMULA void add_moments(const cubic_half *side, curve_moments *sums) {
    scalar start = 0;
    while (start < 0.5) {
        const scalar end = residual_panel_end(side, start);
        for (int node = 0; node < GAUSS_NODES; node += REAL_LANES) {
            const curve_node at = node_at(side, start, end - start, node);
            const real x = at.ds * at.x;
            const real y = at.ds * at.y;
            sums->s += at.ds;
            sums->x += x;
            sums->y += y;
            sums->k += at.ds * at.curvature;
            sums->xx += x * at.x;
            sums->xy += x * at.y;
            sums->yy += y * at.y;
            sums->kx += x * at.curvature;
            sums->ky += y * at.curvature;
            sums->kk += at.ds * at.curvature * at.curvature;
        }
        start = end;
    }
}

/* The affine function of position that is nearest to the curvature. */
typedef struct {
    scalar at_middle, by_x, by_y;
} affine_fit;

FORMULA affine_fit fit_curvature(const curve_moments *sums) {
    const scalar length = lane_sum(sums->s);
    const scalar x = lane_sum(sums->x) / length;
    const scalar y = lane_sum(sums->y) / length;
    const scalar k = lane_sum(sums->k) / length;
    const scalar xx = lane_sum(sums->xx) / length - x * x;
    const scalar xy = lane_sum(sums->xy) / length - x * y;
    const scalar yy = lane_sum(sums->yy) / length - y * y;
    const scalar kx = lane_sum(sums->kx) / length - k * x;
    const scalar ky = lane_sum(sums->ky) / length - k * y;
    const scalar by_y = (ky * xx - kx * xy) / (yy * xx - xy * xy);
    const scalar by_x = (kx - by_y * xy) / xx;
    return (affine_fit){k - by_x * x - by_y * y, by_x, by_y};
}

/* From the moments alone. NaN if the terms cancel too far, as they do for a small residual. */
FORMULA scalar residual_of_moments(const curve_moments *m, affine_fit fit) {
    const scalar a = fit.at_middle;
    const scalar b = fit.by_x;
    const scalar c = fit.by_y;
    const scalar whole = lane_sum(m->kk);
    const scalar squares = whole + lane_sum(a * a * m->s + b * b * m->xx + c * c * m->yy);
    const scalar mixed =
        lane_sum(a * (b * m->x + c * m->y - m->k) + b * (c * m->xy - m->kx) - c * m->ky);
    const scalar square = (squares + 2 * mixed) / whole;
    const scalar least = squares / (RESIDUAL_LOSS * whole);
    return square > least * least ? sqrt(square) : NAN;
}

FORMULA real squared_misses(const cubic_half *side, affine_fit fit) {
    real sum = r_of(0);
    scalar start = 0;
    while (start < 0.5) {
        const scalar end = residual_panel_end(side, start);
        for (int node = 0; node < GAUSS_NODES; node += REAL_LANES) {
            const curve_node at = node_at(side, start, end - start, node);
            const real miss = at.curvature - (fit.at_middle + fit.by_x * at.x + fit.by_y * at.y);
            sum += at.ds * miss * miss;
        }
        start = end;
    }
    return sum;
}

/* An error in the fit counts only to second order. A small residual takes a second pass, which sums
 * what the fit leaves and so keeps its digits. NaN at a cusp, or too near one. */
FORMULA scalar cubic_residual(const cubic_legs *legs) {
    const cubic_half halves[2] = {half_of(legs, 0), half_of(legs, 1)};
    const real zero = r_of(0);
    curve_moments sums = {zero, zero, zero, zero, zero, zero, zero, zero, zero, zero};
    for (int i = 0; i < 2; i++)
        add_moments(&halves[i], &sums);
    const affine_fit fit = fit_curvature(&sums);
    const scalar quick = residual_of_moments(&sums, fit);
    if (quick > 0)
        return quick;
    real left = zero;
    for (int i = 0; i < 2; i++)
        left += squared_misses(&halves[i], fit);
    return sqrt(lane_sum(left) / lane_sum(sums.kk));
}
