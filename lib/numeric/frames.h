/* A march along a smooth motion in local frames: the Taylor coefficients at some point, rounded
 * from their exact values and scaled to about 1. When those begin to cancel or to grow, the frame
 * moves up to the present point. So what is computed in a frame keeps its digits and its range,
 * however close the curve comes to a cusp. */
#pragma once

#include "kernels/real_scalar.h"

#include "kernels/grading.h"
#include "lib/core/vector.h"
#include "lib/numeric/hodograph.h"

typedef struct {
    const exact *origin;
    int unit; /* the local variable x is (t - origin) / 2^unit */
    complex_quadratic h, w;
    double turn[3];                   /* H x dH/dt */
    int h_scale, w_scale, turn_scale; /* the powers of two taken out */
    root_pair h_roots, w_roots;
} frame;

static inline ab_point value_of(const complex_quadratic *p, double x) {
    return xy(p->c0.re + x * (p->c1.re + x * p->c2.re), p->c0.im + x * (p->c1.im + x * p->c2.im));
}

static inline double turn_at(const frame *f, double x) {
    return f->turn[0] + x * (f->turn[1] + x * f->turn[2]);
}

/* A panel is a stretch of x that keeps well away from the complex roots of H and W. */
typedef struct {
    void (*take_panel)(const frame *f, double start, double width, void *context); /* or NULL */
    void (*leave_frame)(const frame *f, double reached, void *context);
    void *context;
} frame_visitor;

/* Covers [t0, t1]. Without `wants_turn` the frames' turn is zero. */
void ab_march(const hodograph *velocity, bool wants_turn, double t0, double t1,
              frame_visitor visitor);
