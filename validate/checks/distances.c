/* Distance along a curve. */
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/reference/referee.h"

#include <float.h>

static double share_of(long double gap, long double length) {
    return gap == 0 || length > DBL_MAX / 2 ? 0 : (double)(gap / length);
}

double length_between_error(ab_segment curve, double t0, double t1) {
    return share_of(ab_segment_length_between(curve, t0, t1) -
                        referee_length_between(curve, t0, t1),
                    fmaxl(referee_length_between(curve, 0, 1), DBL_MIN));
}

/* On a heavy conic no t can do better than to have the true one beside it. */
static double error_of_parameter(ab_segment curve, long double length, double asked, double t) {
    const long double wanted = fminl(asked, length);
    if (!(t >= 0 && t <= 1))
        return share_of(NAN, length);
    const long double miss = referee_length_between(curve, 0, t) - wanted;
    if (fabsl(miss) < 1e-14L * length || curve.kind != AB_CONIC || curve.w <= 500)
        return share_of(miss, length);
    const long double beside = referee_length_between(curve, 0, nextafter(t, miss < 0)) - wanted;
    return (beside < 0) != (miss < 0) ? 0 : share_of(beside, length);
}

double parameter_at_error(ab_segment curve, double share) {
    const long double length = referee_length_between(curve, 0, 1);
    const double wanted = (double)(length * share);
    return error_of_parameter(curve, length, wanted, ab_segment_parameter_at(curve, wanted));
}

/* How far a point is from the curve's point at t, less the rounding of the coordinates. */
static long double gap_from(ab_segment curve, long double t, ab_point point) {
    const long double s = 1 - t;
    const long double cubic[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    const long double conic[] = {s * s, 2 * s * t * conic_of(curve).w, t * t, 0};
    const long double *weights = curve.kind == AB_CUBIC ? cubic : conic;
    const long double total = weights[0] + weights[1] + weights[2] + weights[3];
    long double x = 0;
    long double y = 0;
    long double rounding = 8.0L * DBL_TRUE_MIN;
    for (size_t i = 0; i < ab_segment_point_count(curve); i++) {
        x += weights[i] / total * ((long double)curve.b[i].x - point.x);
        y += weights[i] / total * ((long double)curve.b[i].y - point.y);
        rounding += 8 * DBL_EPSILON * (long double)extent(curve.b[i]);
    }
    const long double gap = hypotl(x, y) - rounding;
    return gap < 0 ? 0 : gap;
}

/* The library only suggests a t, in the half of the curve that holds the distance. The referee says
 * how far that is from the right place, which is added to the points' own gaps. */
static long double error_of_points(ab_segment curve, long double length, long double wanted,
                                   const ab_point points[2]) {
    if (wanted > referee_length_between(curve, 0, 0.5)) {
        curve = ab_segment_reverse(curve);
        wanted = fmaxl(length - wanted, 0);
    }
    const double t = smaller(ab_segment_parameter_at(curve, (double)wanted), 0.5);
    const long double miss = fabsl(referee_length_between(curve, 0, t) - wanted) - DBL_TRUE_MIN;
    return fmaxl(miss, 0) + gap_from(curve, t, points[0]) + gap_from(curve, t, points[1]);
}

double sample_error(ab_segment curve, double share) {
    const long double length = referee_length_between(curve, 0, 1);
    const double wanted = (double)(length * share);
    ab_stroke *stroke = NULL;
    ab_place place;
    ab_stroke_new(&curve, 1, &stroke);
    ab_stroke_sample(stroke, &wanted, 1, &place);
    /* A subnormal length may be rounded down, and the stroke then ends there. */
    const bool is_at_end = wanted >= ab_stroke_length(stroke);
    ab_stroke_free(stroke);
    const ab_point points[] = {place.point, ab_segment_point_at(curve, wanted)};
    const double of_points = share_of(error_of_points(curve, length, wanted, points), length);
    return is_at_end ? of_points
                     : of_points + fabs(error_of_parameter(curve, length, wanted, place.t));
}

void check_distances(const validation *v) {
    const size_t count = share_of_samples(v, 20);
    double *errors = g_new(double, 2 * count);
    for (const curve_family *family = curve_families; family < curve_families + curve_family_count;
         family++) {
        /* The referee would halve these thousands of times, at thousands of bits. */
        if (family->kind == AB_QUAD && strcmp(family->name, "mixed-scales") == 0)
            continue;
#pragma omp parallel for schedule(dynamic)
        for (size_t i = 0; i < count; i++) {
            random_stream r = random_for(v->options.seed, "distance", i);
            const ab_segment curve = family_curve(family, v->options.seed, i);
            const double t0 = uniform(&r, 0, 1);
            errors[2 * i] = length_between_error(curve, t0, uniform(&r, t0, 1));
            errors[2 * i + 1] = parameter_at_error(curve, uniform(&r, 0, 1));
        }
        finding *spans = report_add(v->findings, family->name, 1e-14,
                                    "%s length between: library vs Arb", kind_name(family->kind));
        finding *places = report_add(v->findings, family->name, 1e-13,
                                     "%s parameter at: library vs Arb", kind_name(family->kind));
        for (size_t i = 0; i < 2 * count; i++)
            record_curve(i % 2 ? places : spans, errors[i],
                         family_curve(family, v->options.seed, i / 2));
    }
    g_free(errors);
}
