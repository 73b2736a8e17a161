/* The three case studies of Bajaj, Chen, Holt and Netravali, solved by the library. */
#pragma once

#include <arcbend/aspline.h>

#define STUDY_TRIANGLE ((ab_triangle){{0, 0}, {0.6, 1.2}, {1, 0}})

/* From the paper's beta and gamma. */
ab_aspline_cost paper_cost(double beta, double gamma, ab_aspline_model model);

typedef struct {
    size_t count;
    ab_triangle triangles[3];
    double b[3];
    double slider, cost;
} study;

study solve_one_triangle(ab_aspline_model model);

/* Two pieces on the unit semicircle, with the joint held at x0. `which` picks the weights. */
extern const double semicircle_weights[2][2];
study solve_semicircle(size_t which, double x0, ab_aspline_model model);

/* Three pieces in a triangle, for beta / gamma = contour_ratios[which]. */
extern const ab_point contour_corners[3];
extern const double contour_ratios[5];
extern const char *const contour_ratio_names[5];
study solve_contour(size_t which);
