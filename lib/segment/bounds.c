#include "lib/core/vector.h"

#include "lib/numeric/legs.h"
#include "lib/numeric/roots.h"

/* From the Bernstein coefficients of one coordinate of the velocity. */
static void cover_turns(ab_box *box, ab_segment curve, double a, double b, double c) {
    double places[MAX_DEGREE];
    const size_t count =
        ab_sign_changes((polynomial){{a, 2 * (b - a), a - 2 * b + c}}, 0, 1, places);
    for (size_t i = 0; i < count; i++)
        cover_point(box, ab_segment_point(curve, places[i]));
}

static void cover_all_turns(ab_box *box, ab_segment curve) {
    ab_point legs[3] = {{0, 0}};
    scale_legs(curve.b, ab_segment_point_count(curve), legs);
    if (curve.kind != AB_CUBIC) {
        const double w = smaller(conic_of(curve).w, 1e12);
        legs[2] = times(legs[1], w);
        legs[1] = between(legs[0], legs[1], 0.5);
        legs[0] = times(legs[0], w);
    }
    cover_turns(box, curve, legs[0].x, legs[1].x, legs[2].x);
    cover_turns(box, curve, legs[0].y, legs[1].y, legs[2].y);
}

/* By the ends, and the places where the curve runs along an axis. */
ab_box ab_segment_bounds(ab_segment curve) {
    if (!ab_segment_is_valid(curve))
        return (ab_box){NO_POINT, NO_POINT};
    ab_box box = {curve.b[0], curve.b[0]};
    cover_point(&box, end_of(curve));
    if (curve.kind != AB_STRAIGHT)
        cover_all_turns(&box, curve);
    return box;
}
