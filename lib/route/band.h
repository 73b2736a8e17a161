/* Newton's equations for a spline: a banded Hessian, and one dense row for a fixed length. */
#pragma once

#include <arcbend/base.h>

/* A piece has four control points. */
#define BAND_WIDTH 8

typedef struct {
    size_t size;
    double *gradient, *length_gradient, *step;
    double *hessian, *metric; /* entry (i + k, i) is at [BAND_WIDTH * i + k] */
    double *factors, *scratch;
} band_system;

/* All zeros, or false if memory ran out. */
bool ab_band_open(band_system *system, size_t size);
void ab_band_close(band_system *system);

/* Keeps the metric. */
void ab_band_clear(band_system *system);

/* A function of two points, each a blend of a piece's control points. Its derivatives are by
 * x and y of the first, and then of the second. */
typedef struct {
    double gradient[4], hessian[4][4];
} local_derivatives;

/* `first` is the piece's first control point. Either of the two destinations may be NULL. */
void ab_band_add(double *gradient, double *hessian, size_t first, const double *const weights[2],
                 const local_derivatives *d);

/* Sets the step for the matrix hessian + damping * metric + stiffness * a a^T, where a is the
 * length's gradient. False unless that is positive definite. */
bool ab_band_solve(band_system *system, double damping, double stiffness);
