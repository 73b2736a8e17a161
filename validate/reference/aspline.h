/* A-spline pieces by the paper's own integrands, which the library does not use. */
#pragma once

#include <arcbend/aspline.h>

/* A quadratic piece by equation (4.8), or by Simpson's rule on that. */
double aspline_quadrature(ab_triangle triangle, double b, ab_aspline_model model,
                          ab_objective objective);

/* Where the ray of parameter u meets a piece's implicit curve. */
ab_point cubic_on_ray(ab_aspline_cubic piece, double u);
ab_point quadratic_on_ray(ab_triangle triangle, double b, double u);

/* The paper's energy: beta times the length, plus gamma times the integral of the squared
 * curvature. */
typedef struct {
    double beta, gamma;
    ab_aspline_model model;
} aspline_weights;

typedef struct {
    double b, energy;
} least_piece;

/* By golden section on ln b, to this tolerance. */
least_piece find_least_piece(ab_triangle triangle, aspline_weights weights, double tolerance);

/* The piece that has a corner of a triangle for its apex, with each joint at the share u of its
 * side. */
ab_triangle contour_triangle(const ab_point corners[3], size_t piece, double u);

typedef struct {
    double u, b[3], energy;
} least_contour;

/* The local minimum that lies downhill from this u. */
least_contour find_least_contour(const ab_point corners[3], aspline_weights weights, double start);

/* A cubic piece with b120, b021 < 0, from its implicit equation and the implicit curvature. */
double implicit_quadrature(ab_aspline_cubic piece, ab_objective objective);
