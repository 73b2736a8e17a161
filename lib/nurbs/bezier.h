/* A span as a rational Bezier curve, seen from above. */
#pragma once

#include "lib/core/vector.h"
#include "lib/nurbs/plain.h"

enum {
    MOST_HALVINGS = 1100
};

/* Bezier's points as (w x, w y, 0, w), from an origin that keeps their digits. */
typedef struct {
    int degree;
    vector4 c[PLACE_TERMS];
} bezier;

static inline ab_point point_at(const bezier *b, int i) {
    return xy(b->c[i][0] / b->c[i][3], b->c[i][1] / b->c[i][3]);
}

static inline bezier bezier_of(const span *s, ab_point origin) {
    bezier b = {.degree = s->degree};
    double weights[PLACE_TERMS];
    scale_weights(s, weights);
    for (int i = 0; i <= s->degree; i++) {
        const vector4 at = POINT_OF(s, i);
        b.c[i] = weights[i] * (vector4){at[0] - origin.x, at[1] - origin.y, 0, 1};
    }
    insert_knots(s->degree, s->knots, b.c);
    for (int i = 0; !s->weights && i <= s->degree; i++)
        b.c[i][3] = 1;
    return b;
}

static inline void halve_bezier(const bezier *b, bezier halves[2]) {
    halves[0] = *b;
    halves[1] = *b;
    for (int last = b->degree; last > 0; last--) {
        for (int i = 0; i < last; i++)
            halves[1].c[i] = halves[1].c[i] / 2 + halves[1].c[i + 1] / 2;
        halves[0].c[b->degree - last + 1] = halves[1].c[0];
    }
}
