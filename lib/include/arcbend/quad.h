/* Quadratic Bezier curves: q(t) = (1-t)^2 b0 + 2 t (1-t) b1 + t^2 b2 for t in [0, 1]. */
#ifndef ARCBEND_QUAD_H
#define ARCBEND_QUAD_H

#include "engine.h"

AB_BEGIN_DECLS

typedef struct {
    ab_point b0, b1, b2;
} ab_quad;

/* The integral of |q'| dt: equation (3) of Ahn, Hoffmann and Rosen, in a form that does not cancel.
 * Within 2e-15 relative on every finite curve, unless the result itself overflows or underflows.
 * docs/proofs.md has the proof. A curve that folds back counts both ways. NaN if a coordinate is
 * not finite. */
double ab_quad_length(ab_quad curve);

/* Half the integral of squared curvature: their equation (4). Within 6e-15 on the same terms.
 * 0 if b1 lies on the closed chord, and +inf if the curve folds back along a line. */
double ab_quad_energy(ab_quad curve);

/* Either output may be NULL. A curve that is not finite gets NaN and is no error. */
ab_status ab_quad_measure_many(ab_engine *engine, const ab_quad *curves, size_t count,
                               double *lengths, double *energies);

/* That of the same curve as a cubic, on the terms of ab_cubic_residual. */
double ab_quad_residual(ab_quad curve);

ab_point ab_quad_point(ab_quad curve, double t);

/* The parts before and after t, each with its own parameter from 0 to 1. */
void ab_quad_split(ab_quad curve, double t, ab_quad *before, ab_quad *after);

/* As their namesakes in segment.h. */
ab_point ab_quad_tangent(ab_quad curve, double t);
double ab_quad_curvature(ab_quad curve, double t);
double ab_quad_length_between(ab_quad curve, double t0, double t1);
double ab_quad_parameter_at(ab_quad curve, double distance);

AB_END_DECLS
#endif
