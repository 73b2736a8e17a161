/* The three case studies of Bajaj, Chen, Holt and Netravali, solved by the library. */
#pragma once

#include <arcbend/aspline.h>

#define STUDY_TRIANGLE ((ab_triangle){{0, 0}, {0.6, 1.2}, {1, 0}})

#define NO_MINIMUM "the energy has no minimum: a piece or a joint runs to the end of its range"

/* From the paper's beta and gamma. */
ab_aspline_cost paper_cost(double beta, double gamma, ab_aspline_model model);

typedef struct {
    size_t count;
    ab_triangle triangles[3];
    double b[3];
    double slider, cost;
    ab_status status;
} study;

study solve_one_triangle(ab_triangle triangle, ab_aspline_cost cost);

/* Two pieces on the unit semicircle, with the joint held at x0. */
study solve_semicircle(double x0, ab_aspline_cost cost);

/* Three pieces in the triangle of these corners, for beta / gamma = ratio. */
study solve_contour(const ab_point corners[3], double ratio);
