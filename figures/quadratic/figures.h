/* The figures of Ahn, Hoffmann and Rosen. */
#pragma once

#include "figures/parameters.h"

#define LEFT_END ((ab_point){-1, 0})
#define RIGHT_END ((ab_point){1, 0})

/* The circle of the claims, the frame rates and the viewer. */
#define EXAMPLE_CIRCLE ab_circle(xy(0.3, 2), 0.7)

/* clang-format off */
#define END_PARAMETERS(from, to) COORDINATES("from", from, "the end b0 as x,y", 2), COORDINATES("to", to, "the end b2 as x,y", 2)
/* clang-format on */

/* The ends of figure 6, for a circle about the origin. */
#define SPECIAL_RADIUS 5.0
extern const ab_point special_case_ends[6][2];

extern const figure length_orbits, energy_contours, energy_near_end, line_construction,
    circle_locus, special_loci, best_curves;

/* Equation (5), times r^2. */
double near_end_energy(double theta);
