/* Level sets and a tangency locus for one pair of ends, over a user's curves. */
#pragma once

#include "figures/shapes.h"

#define MAX_LEVELS 20

typedef struct {
    ab_point from, to;
    struct {
        ab_objective objective;
        double value;
    } levels[2 * MAX_LEVELS];
    size_t level_count;
    bool has_obstacle;
    ab_obstacle obstacle;
} overlay;

void cover_overlay(ab_box *box, const overlay *o);

/* Beside coloured curves, the level sets are thin and broken. */
void draw_overlay(const panel *p, const overlay *o, bool is_beside_colours);
