#include "lib/stroke/arc.h"

#include "lib/core/affine.h"

#include <float.h>

/* On the unit circle, by the angle from the arc's middle: how far the point lies along the chord
 * and out from it. Working from the chord keeps the digits that a distant centre would cost. */
static ab_point from_chord(double half_sweep, double angle) {
    return xy(sin(angle), 2 * sin((half_sweep + angle) / 2) * sin((half_sweep - angle) / 2));
}

/* `place` takes the unit circle's arc, as from_chord sees it, to the ellipse's. */
static size_t cut_arc(svg_arc arc, affine place, double half_sweep, ab_conic *pieces) {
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
    const affine place = {times(half, 1 / sine), times(out, 1 / sine),
                          between(arc.from, arc.to, 0.5)};
    return cut_arc(arc, place, arc.is_large ? M_PI - asin(sine) : asin(sine), pieces);
}
