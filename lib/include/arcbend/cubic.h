/* Cubic Bezier curves. A coordinate that is not finite gives NaN. */
#ifndef ARCBEND_CUBIC_H
#define ARCBEND_CUBIC_H

#include "engine.h"

AB_BEGIN_DECLS

typedef struct {
    ab_point b0, b1, b2, b3;
} ab_cubic;

/* Within 1e-14 relative on every finite cubic, in bounded time. */
double ab_cubic_length(ab_cubic curve);

/* Within 1e-12 relative, however near a cusp. A straight curve has 0.
 * It is +inf, decided exactly, at a fold, a cusp, or a handle on its end of a curved cubic. */
double ab_cubic_energy(ab_cubic curve);

/* Either output may be NULL. */
ab_status ab_cubic_measure_many(ab_engine *engine, const ab_cubic *curves, size_t count,
                                double *lengths, double *energies);

/* The lambda-residual of Brander, Baerentzen, Fisker and Gravesen: the sine of the angle in L2(ds)
 * between the curvature and the affine functions of position. It is 0 on an elastica.
 *
 * Within 1e-10 absolute. A straight curve has 0, and a single point NaN. A fold, a cusp and a
 * handle shorter than 1e-48 of the curve have 1. */
double ab_cubic_residual(ab_cubic curve);

ab_status ab_cubic_residual_many(ab_engine *engine, const ab_cubic *curves, size_t count,
                                 double *residuals);

ab_point ab_cubic_point(ab_cubic curve, double t);
void ab_cubic_split(ab_cubic curve, double t, ab_cubic *before, ab_cubic *after);

/* As their namesakes in segment.h. */
ab_point ab_cubic_tangent(ab_cubic curve, double t);
double ab_cubic_curvature(ab_cubic curve, double t);
double ab_cubic_length_between(ab_cubic curve, double t0, double t1);
double ab_cubic_parameter_at(ab_cubic curve, double distance);

AB_END_DECLS
#endif
