/* Distance along a curve. A part's legs come from the whole curve's legs, never from its points,
 * so that a short part far from the origin keeps its digits. */
#include "lib/segment/distance.h"

#include "lib/conic/conic.h"
#include "lib/core/vector.h"
#include "lib/cubic/cubic.h"
#include "lib/numeric/legs.h"
#include "lib/segment/derivative.h"

#define DISTANCE_TOLERANCE 4e-15

/* Even on the lightest conic, a length this small means legs under 2^175, so nothing overflows. */
#define TINY_LENGTH 0x1p-900
#define MAGNIFICATION 0x1p400

static double quad_span(const ab_point points[3], double t0, double t1) {
    ab_point legs[2];
    const double size = scale_legs(points, 3, legs);
    const ab_quad part = {
        times(between(legs[0], legs[1], t0), -1), {0, 0}, between(legs[0], legs[1], t1)};
    return ab_quad_length(part) * (t1 - t0) * size;
}

static ab_point blossom(const ab_point legs[3], double s, double t) {
    return between(between(legs[0], legs[1], s), between(legs[1], legs[2], s), t);
}

static double cubic_span(ab_cubic curve, double t0, double t1) {
    if (!ab_cubic_is_finite(curve))
        return NAN;
    ab_point legs[3];
    const double size = ab_cubic_scaled_legs(curve, legs);
    const ab_point part[] = {blossom(legs, t0, t0), blossom(legs, t0, t1), blossom(legs, t1, t1)};
    return ab_legs_length(part) * (t1 - t0) * size;
}

double ab_segment_length_between(ab_segment curve, double t0, double t1) {
    if (!(t0 >= 0 && t0 <= 1 && t1 >= 0 && t1 <= 1))
        return NAN;
    const double sign = t1 < t0 ? -1 : 1;
    const double low = smaller(t0, t1);
    const double high = larger(t0, t1);
    switch (curve.kind) {
    case AB_QUAD:
        return sign * quad_span(curve.b, low, high);
    case AB_CONIC:
        return sign * ab_conic_span(conic_of(curve), low, high);
    case AB_CUBIC:
        return sign * cubic_span(cubic_of(curve), low, high);
    default:
        return ab_segment_length(curve) * (t1 - t0);
    }
}

/* Halves the number of doubles between the two, since a heavy conic covers half its length very
 * near t = 0. */
static double middle_of(double low, double high) {
    return high > 4 * low && high < 0x1p-8 ? r_from_bits((r_bits(low) + r_bits(high)) / 2)
           : high > 4 * low                ? high / 4
                                           : (low + high) / 2;
}

/* Newton's method inside a bracket. A step that does not halve the miss is followed by bisection.
 * It ends when the miss is small enough, or no double is left in the bracket. */
static double search_parameter(ab_segment curve, double length, double distance) {
    ab_point low = {0, distance}; /* t, and its miss */
    ab_point high = {1, length - distance};
    double t = distance / length;
    while (t > low.x && t < high.x) {
        const double miss = ab_segment_length_between(curve, 0, t) - distance;
        if (fabs(miss) <= DISTANCE_TOLERANCE * length)
            return t;
        const bool has_halved = fabs(miss) < smaller(low.y, high.y) / 2;
        *(miss < 0 ? &low : &high) = xy(t, fabs(miss));
        const double newton = t - miss / ab_segment_speed(curve, t);
        t = has_halved && newton > low.x && newton < high.x ? newton : middle_of(low.x, high.x);
    }
    return low.y <= high.y ? low.x : high.x;
}

double ab_magnify_if_tiny(ab_segment *curve, double length) {
    if (!(length < TINY_LENGTH))
        return 1;
    const ab_point origin = curve->b[0];
    for (size_t i = 0; i < ab_segment_point_count(*curve); i++)
        curve->b[i] = times(minus(curve->b[i], origin), MAGNIFICATION);
    return MAGNIFICATION;
}

static double careful_parameter_at(ab_segment curve, double distance) {
    double length = ab_segment_length(curve);
    const double scale = ab_magnify_if_tiny(&curve, length);
    if (scale > 1) {
        length = ab_segment_length(curve);
        distance *= scale;
    }
    if (!isfinite(length) || isnan(distance))
        return NAN;
    if (distance <= 0 || length == 0 || distance >= length)
        return distance > 0 && length > 0 ? 1 : 0;
    if (curve.kind == AB_STRAIGHT)
        return distance / length;
    const double t =
        curve.kind == AB_CONIC ? ab_bent_conic_parameter_at(conic_of(curve), distance) : NAN;
    return isnan(t) ? search_parameter(curve, length, distance) : t;
}

double ab_ruled_parameter_at(ab_segment curve, const ruler *marks, double distance) {
    const double t = distance > 0 ? ab_ruler_parameter_at(marks, distance) : NAN;
    if (isnan(t))
        return careful_parameter_at(curve, distance);
    return t > 0.99 && distance >= ab_segment_length(curve) ? 1 : t;
}

double ab_segment_parameter_at(ab_segment curve, double distance) {
    ruler marks;
    ab_ruler_set(&marks, curve);
    return ab_ruled_parameter_at(curve, &marks, distance);
}
