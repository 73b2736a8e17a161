/* A march along a smooth motion in local frames. Each part of the curve is seen from its nearest
 * anchor, through the Taylor coefficients there, so that little cancels. A frame scales those to
 * about 1 for a range of distances from the anchor. So what is computed in a frame keeps its digits
 * and its range, however close the curve comes to a cusp. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/grading.h"
#include "lib/core/vector.h"
#include "lib/numeric/hodograph.h"

typedef struct {
    double origin;                    /* the anchor, rounded */
    int unit;                         /* the local variable x is (t - anchor) / 2^unit */
    double from, to;                  /* the range of x, within [-1, 1] */
    complex_quadratic h, w, turn;     /* the last two are real, and the turn is H x dH/dt */
    int h_scale, w_scale, turn_scale; /* the powers of two taken out */
} frame;

static inline ab_point value_of(const complex_quadratic *p, double x) {
    return xy(p->c0.re + x * (p->c1.re + x * p->c2.re), p->c0.im + x * (p->c1.im + x * p->c2.im));
}

static inline double turn_at(const frame *f, double x) {
    return value_of(&f->turn, x).x;
}

static inline double parameter_in(const frame *f, double x) {
    return clamp(f->origin + times_power(x, f->unit), 0, 1);
}

/* A panel is a stretch of x that keeps well away from the complex roots of H and W. */
typedef struct {
    void (*take_panel)(const frame *f, double start, double width, void *context); /* or NULL */
    void (*leave_frame)(const frame *f, void *context);
    void *context;
    bool wants_turn; /* without it the frames' turn is zero */
} frame_visitor;

/* Covers [t0, t1] in order. */
void ab_march(const hodograph *velocity, double t0, double t1, frame_visitor visitor);
