/* Distance along a curve. */
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/reference/referee.h"

#include <float.h>

static double share_of(long double gap, long double length) {
    return gap == 0 || length > DBL_MAX / 2 ? 0 : (double)(gap / fmaxl(length, DBL_MIN));
}

double length_between_error(ab_segment curve, double t0, double t1) {
    return share_of(ab_segment_length_between(curve, t0, t1) -
                        referee_length_between(curve, t0, t1),
                    referee_length_between(curve, 0, 1));
}

/* On a heavy conic no t can do better than to have the true one beside it. */
double parameter_at_error(ab_segment curve, double share) {
    const long double length = referee_length_between(curve, 0, 1);
    const double wanted = (double)(length * share);
    const double t = ab_segment_parameter_at(curve, wanted);
    if (!(t >= 0 && t <= 1))
        return share_of(NAN, length);
    const long double miss = referee_length_between(curve, 0, t) - wanted;
    if (fabsl(miss) < 1e-14L * length || curve.kind != AB_CONIC || curve.w <= 500)
        return share_of(miss, length);
    const long double beside = referee_length_between(curve, 0, nextafter(t, miss < 0)) - wanted;
    return (beside < 0) != (miss < 0) ? 0 : share_of(beside, length);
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
                                    "%s length between: library vs MPFR", kind_name(family->kind));
        finding *places = report_add(v->findings, family->name, 1e-13,
                                     "%s parameter at: library vs MPFR", kind_name(family->kind));
        for (size_t i = 0; i < 2 * count; i++)
            record_curve(i % 2 ? places : spans, errors[i],
                         family_curve(family, v->options.seed, i / 2));
    }
    g_free(errors);
}
