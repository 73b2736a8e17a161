/* Tangency loci in a panel. */
#pragma once

#include "figures/shapes.h"

#define LOCUS_PEN pen(BROWN, 0, LONG_DASH, "tangency locus of $b_1$")

/* The ends, the obstacle and their locus. */
typedef struct {
    ab_point from, to;
    ab_obstacle obstacle;
    ab_locus locus;
} placed_locus;

ab_status place_locus(ab_point from, ab_point to, ab_obstacle obstacle, placed_locus *placed);

void draw_obstacle(const panel *p, ab_obstacle obstacle);
void draw_branch(const panel *p, const placed_locus *l, size_t arc, style look);
void draw_asymptotes(const panel *p, const placed_locus *l);

/* The ends, a circle, and where each part of the locus comes nearest to the chord. */
void cover_locus(ab_box *box, const placed_locus *l);
