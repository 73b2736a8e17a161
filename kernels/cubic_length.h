/* The length of a cubic, a panel at a time. */
#pragma once

#include "cubic_forms.h"

#define LENGTH_CLEARANCE 1.45

/* A cusp inside a panel this narrow costs the length less than its last digit. */
#define LENGTH_PANEL_FLOOR 0x1p-24

FORMULA scalar length_panel_end(root_pair roots, scalar start) {
    const scalar width = panel_width(roots, start, LENGTH_CLEARANCE);
    const scalar allowed = width > LENGTH_PANEL_FLOOR ? width : LENGTH_PANEL_FLOOR;
    return start + (allowed < 1 - start ? allowed : 1 - start);
}

/* The length from t = 0 to `reached`, spread over the lanes. */
typedef struct {
    real total;
    complex_quadratic h;
    root_pair roots;
    scalar reached, end; /* the next panel: planned a step ahead, its nodes need not wait for it */
} length_walk;

FORMULA void start_length_walk(length_walk *walk, const cubic_legs *legs) {
    walk->total = r_of(0);
    walk->h = hodograph_of(legs, 0, legs->flatness);
    walk->roots = roots_of(walk->h);
    walk->reached = 0;
    walk->end = length_panel_end(walk->roots, 0);
}

/* Adds one panel, and returns whether there is more to do. */
FORMULA int step_length_walk(length_walk *walk) {
    const complex_quadratic h = walk->h;
    const scalar start = walk->reached;
    const scalar end = walk->end;
    real panel = r_of(0);
#pragma GCC unroll 4
    for (int node = 0; node < GAUSS_NODES; node += REAL_LANES) {
        const real t = start + (end - start) * r_load(gauss_nodes + node);
        const real dx = h.c0.re + t * (h.c1.re + t * h.c2.re);
        const real dy = h.c0.im + t * (h.c1.im + t * h.c2.im);
        panel += r_load(gauss_weights + node) * r_sqrt(dx * dx + dy * dy);
    }
    walk->total += (end - start) * panel;
    walk->reached = end;
    walk->end = length_panel_end(walk->roots, end);
    return end < 1;
}

FORMULA scalar walked_length(const length_walk *walk) {
    return 3 * lane_sum(walk->total);
}
