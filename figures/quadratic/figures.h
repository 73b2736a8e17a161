/* The figures of Ahn, Hoffmann and Rosen. */
#pragma once

#include "figures/plot/sheet.h"

#define LEFT_END ((ab_point){-1, 0})
#define RIGHT_END ((ab_point){1, 0})

/* The circle of figures 5 and 7, and the ends above the line y = 0 in figure 4. */
#define EXAMPLE_CIRCLE ab_circle(xy(0.3, 2), 0.7)
#define LINE_EXAMPLE_FROM ((ab_point){0, 1})
#define LINE_EXAMPLE_TO ((ab_point){3, 2})

/* The ends of figure 6, for a circle about the origin. */
#define SPECIAL_RADIUS 5.0
extern const ab_point special_case_ends[6][2];

void draw_length_orbits(sheet *page);
void draw_energy_contours(sheet *page);
void draw_energy_near_end(sheet *page);
void draw_line_construction(sheet *page);
void draw_circle_locus(sheet *page);
void draw_special_loci(sheet *page);
void draw_best_curves(sheet *page);

/* Equation (5), times r^2. */
double near_end_energy(double theta);
