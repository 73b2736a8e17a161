/* Tangent, speed and curvature. Every kind of segment has the velocity H(t) / W(t)^2. */
#include "lib/segment/derivative.h"

#include "lib/conic/conic.h"
#include "lib/core/vector.h"
#include "lib/numeric/exact.h"
#include "lib/numeric/legs.h"

typedef struct {
    ab_point legs[3]; /* the Bernstein coefficients of H, over `scale` */
    wide scale;
    double w;
} velocity;

/* The chord is taken from the ends, since it can be far shorter than the legs. */
static velocity conic_velocity(ab_conic curve) {
    const ab_point closed_polygon[] = {curve.b0, curve.b1, curve.b2, curve.b0};
    ab_point legs[3];
    const double size = scale_legs(closed_polygon, COUNT(closed_polygon), legs);
    const double top = larger(curve.w, 1);
    return (velocity){
        {times(legs[0], curve.w / top), times(legs[2], -0.5 / top), times(legs[1], curve.w / top)},
        wide_times(wide_scaled(size, 1), wide_of(top)),
        curve.w};
}

static velocity velocity_of(ab_segment curve) {
    velocity v = {{NO_POINT, NO_POINT, NO_POINT}, {NAN, 0}, 1};
    if (curve.kind == AB_CUBIC) {
        v.scale = wide_times(wide_of(3), wide_of(scale_legs(curve.b, 4, v.legs)));
    } else if (curve.kind == AB_STRAIGHT) {
        v.scale = wide_of(scale_legs(curve.b, 2, v.legs));
        v.legs[1] = v.legs[0];
        v.legs[2] = v.legs[0];
    } else if (ab_segment_is_valid(curve)) {
        v = conic_velocity(conic_of(curve));
    }
    return v;
}

static ab_point h_at(const velocity *v, double t) {
    return ab_quad_point((ab_quad){v->legs[0], v->legs[1], v->legs[2]}, t);
}

static wide w_at(const velocity *v, double t) {
    return wide_of(mix(mix(1, v->w, t), mix(v->w, 1, t), t));
}

ab_point ab_segment_tangent(ab_segment curve, double t) {
    const velocity v = velocity_of(curve);
    const ab_point first = minus(v.legs[1], v.legs[0]);
    const ab_point second = minus(v.legs[2], v.legs[1]);
    ab_point direction = h_at(&v, t);
    if (extent(direction) == 0)
        direction = times(between(first, second, t), t < 1 ? 1 : -1);
    if (extent(direction) == 0)
        direction = minus(second, first);
    return unit(direction);
}

double ab_segment_speed(ab_segment curve, double t) {
    const velocity v = velocity_of(curve);
    return wide_ratio(wide_times(v.scale, wide_of(norm(h_at(&v, t)))),
                      wide_times(w_at(&v, t), w_at(&v, t)));
}

/* H x H' of a cubic, from the cross products of its legs. At a cusp or a vanishing handle it has a
 * double root, and its sign on either side is that of any other point. */
static wide cubic_turn(const ab_point b[4], double t, bool is_stopped) {
    const double at = !is_stopped ? t : t < 0.5 ? 1 : 0;
    const double shares[] = {18 * (1 - at) * (1 - at), 18 * at * (1 - at), 18 * at * at};
    wide sum = {0, 0};
    for (int k = 0; k < 3; k++) {
        const int first = k / 2;
        const int second = k == 0 ? 1 : 2;
        const wide area = ab_cross_of_edges(b[first], b[first + 1], b[second], b[second + 1]);
        sum = wide_plus(sum, wide_times(wide_of(shares[k]), area));
    }
    return sum;
}

double ab_segment_curvature(ab_segment curve, double t) {
    const velocity v = velocity_of(curve);
    const double speed = norm(h_at(&v, t));
    if (!isfinite(speed))
        return NAN;
    if (curve.kind == AB_STRAIGHT)
        return 0;
    const wide w = w_at(&v, t);
    const wide turn =
        curve.kind == AB_CUBIC
            ? cubic_turn(curve.b, t, speed == 0)
            : wide_times(wide_times(wide_scaled(v.w, 2), w),
                         ab_cross_of_edges(curve.b[0], curve.b[1], curve.b[1], curve.b[2]));
    const wide size = wide_times(v.scale, wide_of(speed));
    const wide cube = wide_times(size, wide_times(size, size));
    return turn.fraction == 0 ? 0 : wide_ratio(wide_times(turn, wide_times(w, w)), cube);
}
