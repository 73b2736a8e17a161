#include <arcbend/quad.h>

#include "lib/core/vector.h"
#include "lib/quad/extreme.h"
#include "lib/quad/points.h"

static bool is_finite_quad(ab_quad curve) {
    return is_finite_point(curve.b0) && is_finite_point(curve.b1) && is_finite_point(curve.b2);
}

/* The kernel gives up on a single point, and on legs within a factor of two of overflow. */
static double extreme_length(ab_quad curve) {
    if (!is_finite_quad(curve))
        return NAN;
    if (same_point(curve.b0, curve.b1) && same_point(curve.b1, curve.b2))
        return 0;
    const ab_quad shrunk = {times(curve.b0, 0.125), times(curve.b1, 0.125), times(curve.b2, 0.125)};
    return 8 * ab_quad_length(shrunk);
}

double ab_quad_length(ab_quad curve) {
    const double length = points_length(points_of(curve));
    return isnan(length) ? extreme_length(curve) : length;
}

double ab_quad_energy(ab_quad curve) {
    const double energy = points_energy(points_of(curve));
    if (!isnan(energy))
        return energy;
    return is_finite_quad(curve) ? ab_quad_extreme_energy(curve) : NAN;
}

ab_point ab_quad_point(ab_quad curve, double t) {
    return between(between(curve.b0, curve.b1, t), between(curve.b1, curve.b2, t), t);
}

void ab_quad_split(ab_quad curve, double t, ab_quad *before, ab_quad *after) {
    const ab_point joint = ab_quad_point(curve, t);
    if (before)
        *before = (ab_quad){curve.b0, between(curve.b0, curve.b1, t), joint};
    if (after)
        *after = (ab_quad){joint, between(curve.b1, curve.b2, t), curve.b2};
}
