/* The figures of Ahn, Hoffmann and Rosen. */
#pragma once

#include "figures/plot/sheet.h"

#define LEFT_END ((ab_point){-1, 0})
#define RIGHT_END ((ab_point){1, 0})

/* The circle of the claims, the frame rates and the viewer. */
#define EXAMPLE_CIRCLE ab_circle(xy(0.3, 2), 0.7)

/* That of figures 5 and 7. It stands to one side, so that the two optima lie well apart, and it is
 * small enough for the locus to pass clear of it. */
#define FIGURE_CIRCLE ab_circle(xy(1.4, 1.6), 0.5)

/* The ends above the line y = 0 in figure 4. */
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
