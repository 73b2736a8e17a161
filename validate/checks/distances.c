/* Distance along a curve. */
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/reference/referee.h"

/* Both errors are shares of the whole length. No t can do better than its neighbouring doubles. */
static void distance_errors(ab_segment curve, random_stream *r, double errors[2]) {
    const long double length = referee_length_between(curve, 0, 1);
    const double t0 = uniform(r, 0, 1);
    const double t1 = uniform(r, t0, 1);
    const double wanted = (double)(length * uniform(r, 0, 1));
    const double t = ab_segment_parameter_at(curve, wanted);
    const long double reached = referee_length_between(curve, 0, t);
    long double miss = fabsl(reached - wanted);
    if (miss > 1e-14L * length && curve.kind == AB_CONIC && curve.w > 1000)
        miss = fmaxl(miss - fabsl(referee_length_between(curve, 0, nextafter(t, reached < wanted)) -
                                  reached) /
                                2,
                     0);
    const long double gap =
        ab_segment_length_between(curve, t0, t1) - referee_length_between(curve, t0, t1);
    errors[0] = gap == 0 ? 0 : (double)(gap / length);
    errors[1] = miss == 0 ? 0 : (double)(miss / length);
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
            distance_errors(family_curve(family, v->options.seed, i), &r, errors + 2 * i);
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
