#include "lib/segment/walker.h"

#include "lib/core/vector.h"
#include "lib/segment/distance.h"

/* Beyond this weight a conic lingers at its corner for most of t. Half its length can then lie so
 * near t = 1 that t has no digits left for it, so its halves are those of t and not of the length.
 */
#define HEAVY_WEIGHT 8

static bool is_heavy(ab_segment curve) {
    return curve.kind == AB_CONIC && curve.w > HEAVY_WEIGHT;
}

void ab_walker_start(segment_walker *walker, const ab_segment *curve, double length) {
    walker->source = curve;
    walker->is_ruled = false;
    walker->half = *curve;
    walker->scale = ab_magnify_if_tiny(&walker->half, length);
    walker->is_reversed = false;
    walker->length = walker->scale > 1 ? ab_segment_length(walker->half) : length;
    walker->middle =
        is_heavy(*curve) ? ab_segment_length_between(walker->half, 0, 0.5) : walker->length / 2;
}

/* From the end that `is_reversed` then names. */
static double parameter_from_nearer_end(segment_walker *walker, double distance) {
    const double along = distance * walker->scale;
    const bool is_reversed = along > walker->middle;
    if (is_reversed != walker->is_reversed)
        walker->half = ab_segment_reverse(walker->half);
    if (is_reversed != walker->is_reversed || !walker->is_ruled)
        ab_ruler_set(&walker->marks, walker->half);
    walker->is_ruled = true;
    walker->is_reversed = is_reversed;
    const double t = ab_ruled_parameter_at(walker->half, &walker->marks,
                                           is_reversed ? walker->length - along : along);
    /* At the corner, a rounding of the distance can carry t all the way to the other end. */
    return is_heavy(walker->half) ? smaller(t, 0.5) : t;
}

static ab_segment as_walked(const segment_walker *walker) {
    if (walker->scale == 1)
        return walker->half;
    return walker->is_reversed ? ab_segment_reverse(*walker->source) : *walker->source;
}

ab_place ab_place_on(ab_segment curve, double t) {
    return (ab_place){.t = t,
                      .point = ab_segment_point(curve, t),
                      .tangent = ab_segment_tangent(curve, t),
                      .curvature = ab_segment_curvature(curve, t)};
}

ab_place ab_walker_place(segment_walker *walker, double distance) {
    const double t = parameter_from_nearer_end(walker, distance);
    ab_place place = ab_place_on(as_walked(walker), t);
    if (walker->is_reversed) {
        place.t = 1 - place.t;
        place.tangent = times(place.tangent, -1);
        place.curvature = -place.curvature;
    }
    return place;
}

ab_point ab_segment_point_at(ab_segment curve, double distance) {
    if (!is_heavy(curve)) {
        const double t = ab_segment_parameter_at(curve, distance);
        return isnan(t) ? NO_POINT : ab_segment_point(curve, t);
    }
    const double length = ab_segment_length(curve);
    if (!isfinite(length) || isnan(distance))
        return NO_POINT;
    segment_walker walker;
    ab_walker_start(&walker, &curve, length);
    return ab_walker_place(&walker, distance).point;
}
