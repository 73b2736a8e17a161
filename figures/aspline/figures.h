/* The figures of Bajaj, Chen, Holt and Netravali. */
#pragma once

#include "figures/parameters.h"

/* clang-format off */
#define STUDY_PARAMETER COORDINATES("triangle", "0,0,0.6,1.2,1,0", "the end p3, the apex p2 and the end p1", 6)
#define CORNERS_PARAMETER COORDINATES("triangle", "0,0,7,0,6,5", "the three corners", 6)
#define RATIOS_PARAMETER LIST("ratios", "1/10,1/3,1,3,10", "values of beta / gamma", 1, 8, 1e-4, 1e4)
/* clang-format on */

/* Figure 6 sweeps the joint this far each way, as an angle from the top. */
#define JOINT_SWEEP 1.5

/* The polygons of figure 1. Each piece has a corner for its apex, and ends in the middle of two
 * edges. */
typedef struct {
    const char *name;
    size_t count;
    ab_point corners[10];
} outline_shape;

extern const outline_shape outline_shapes[3];

extern const figure cubic_outlines, coefficient_signs, ray_parameter, triangle_optima,
    semicircle_setup, semicircle_optima, contour_setup, contour_optima;

/* Refuses a triangle that is too flat to draw, and returns whether it is not. */
bool is_open_triangle(sheet *page, ab_triangle t);
