#include "lib/stroke/arc.h"

#include "lib/core/vector.h"
#include "lib/numeric/exact.h"

#include <float.h>

/* On the unit circle, by the angle from the arc's middle: how far the point lies along the chord
 * and out from it. Working from the chord keeps the digits that a distant centre would cost. */
static ab_point from_chord(double half_sweep, double angle) {
    return xy(sin(angle), 2 * sin((half_sweep + angle) / 2) * sin((half_sweep - angle) / 2));
}

/* `place` takes the unit circle's arc, as from_chord sees it, to the ellipse's. */
static size_t cut_arc(svg_arc arc, ab_affine place, double half_sweep, ab_conic *pieces) {
    const int count = (int)larger(ceil(half_sweep / (M_PI / 4) - 1e-9), 1);
    const double step = half_sweep / count;
    for (int i = 0; i < count; i++) {
        const double middle = step * (2 * i + 1 - count);
        const ab_point apex = along(from_chord(half_sweep, middle), xy(sin(middle), cos(middle)),
                                    tan(step) * tan(step / 2));
        const ab_point end =
            i + 1 == count ? arc.to : apply_affine(place, from_chord(half_sweep, middle + step));
        pieces[i] = (ab_conic){i > 0 ? pieces[i - 1].b2 : arc.from, apply_affine(place, apex), end,
                               cos(step)};
    }
    return (size_t)count;
}

size_t ab_arc_pieces(svg_arc arc, ab_point doubt, ab_conic pieces[MAX_ARC_PIECES]) {
    const ab_point axis = heading_degrees(arc.degrees);
    const ab_point radii = {fabs(arc.radii.x), fabs(arc.radii.y)};
    const ab_point half = half_way(arc.from, arc.to);
    const ab_point unit_half = {dot(half, axis) / radii.x, cross(axis, half) / radii.y};
    if (radii.x == 0 || radii.y == 0 || extent(unit_half) == 0)
        return 0;
    /* Near a half turn, the sweep changes as the square root of a change in the chord. */
    const double slack = smaller(extent(doubt) / smaller(radii.x, radii.y), 1e-9) + 4 * DBL_EPSILON;
    const double reach = norm(unit_half);
    const double sine = reach > 1 - slack ? 1 : reach;
    const ab_point unit_out = times(left_of(unit_half), arc.turns_left ? -1 : 1);
    const ab_point out = turned(xy(unit_out.x * radii.x, unit_out.y * radii.y), axis);
    const ab_affine place = {times(half, 1 / sine), times(out, 1 / sine),
                             between(arc.from, arc.to, 0.5)};
    return cut_arc(arc, place, arc.is_large ? M_PI - asin(sine) : asin(sine), pieces);
}

/* The conic gives two conjugate radii of its ellipse. The axes are their singular values. */
static svg_arc with_ellipse(svg_arc arc, ab_conic curve) {
    const double sine_square = (1 - curve.w) * (1 + curve.w);
    const ab_point u = times(half_way(curve.b0, curve.b2), 1 / sqrt(sine_square));
    const ab_point bulge = plus(half_way(curve.b0, curve.b1), half_way(curve.b2, curve.b1));
    const ab_point v = times(bulge, curve.w / sine_square);
    const ab_point turning = between(u, times(left_of(v), -1), 0.5);
    const ab_point mirroring = between(u, left_of(v), 0.5);
    const double major = norm(turning) + norm(mirroring);
    arc.radii = xy(major, fabs(cross(times(u, 1 / major), v)));
    arc.degrees = remainder((angle_of(turning) + angle_of(mirroring)) / 2 / DEGREE, 180);
    return arc;
}

/* From the angle at the ends, which a flat arc keeps better than its weight does. */
static svg_arc with_circle(svg_arc arc, ab_conic curve) {
    const double turn =
        angle_between(unit(minus(curve.b1, curve.b0)), unit(minus(curve.b2, curve.b1)));
    const double radius = norm(half_way(curve.b0, curve.b2)) / sin(fabs(turn) / 2);
    arc.radii = xy(radius, radius);
    return arc;
}

static double to_digits(double value, int digits) {
    const double power = value > 0 ? digits - 1 - floor(log10(value)) : 0;
    const double scale = pow(10, fabs(power));
    return power >= 0 ? round(value * scale) / scale : round(value / scale) * scale;
}

/* A drawing's radius of 5 should not come back as 4.999999999999998. */
static svg_arc tidied(svg_arc arc) {
    arc.radii = xy(to_digits(arc.radii.x, 9), to_digits(arc.radii.y, 9));
    arc.degrees = round(arc.degrees * 1e7) / 1e7;
    return arc;
}

static bool reads_back(svg_arc arc, ab_conic curve, double tolerance) {
    ab_conic pieces[MAX_ARC_PIECES];
    return is_finite_point(arc.radii) && isfinite(arc.degrees) &&
           ab_arc_pieces(arc, xy(0, 0), pieces) == 1 &&
           distance(pieces[0].b1, curve.b1) <= tolerance &&
           distance(ab_conic_point(pieces[0], 0.5), ab_conic_point(curve, 0.5)) <= tolerance;
}

bool ab_arc_of_conic(ab_conic curve, svg_arc *arc) {
    const double rounding =
        4 * DBL_EPSILON * larger(extent(curve.b0), larger(extent(curve.b1), extent(curve.b2)));
    const wide area = ab_cross_of_edges(curve.b0, curve.b1, curve.b1, curve.b2);
    const svg_arc ends = {.from = curve.b0, .to = curve.b2, .turns_left = area.fraction > 0};
    const svg_arc circle = with_circle(ends, curve);
    const svg_arc ellipse = with_ellipse(ends, curve);
    const svg_arc plainest_first[] = {tidied(circle), circle, tidied(ellipse)};
    for (size_t i = 0; i < COUNT(plainest_first); i++) {
        *arc = plainest_first[i];
        if (reads_back(*arc, curve, rounding))
            return true;
    }
    *arc = ellipse;
    return reads_back(ellipse, curve, rounding + 1e-10 * extent(half_way(curve.b0, curve.b1)));
}
