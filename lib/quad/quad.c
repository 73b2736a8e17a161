#include "lib/quad/points.h"

#include "lib/core/vector.h"
#include "lib/quad/extreme.h"

double ab_quad_length(ab_quad curve) {
    const double length = points_length(points_of(curve));
    return isnan(length) ? ab_quad_extreme_length(curve) : length;
}

double ab_quad_energy(ab_quad curve) {
    const double energy = points_energy(points_of(curve));
    return isnan(energy) ? ab_quad_extreme_energy(curve) : energy;
}

ab_point ab_quad_point(ab_quad curve, double t) {
    return between(between(curve.b0, curve.b1, t), between(curve.b1, curve.b2, t), t);
}

void ab_quad_split(ab_quad curve, double t, ab_quad *before, ab_quad *after) {
    const ab_point joint = ab_quad_point(curve, t);
    *before = (ab_quad){curve.b0, between(curve.b0, curve.b1, t), joint};
    *after = (ab_quad){joint, between(curve.b1, curve.b2, t), curve.b2};
}
