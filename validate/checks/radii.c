/* The least radius of a segment, and its place. */
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/reference/radius.h"
#include "validate/reference/referee.h"

/* A place is right if the referee finds the least radius beside it. */
#define BESIDE 1e-12

static void radius_errors(ab_segment curve, double errors[2]) {
    double t = NAN;
    const long double truth = referee_min_radius(curve, 0, 1);
    errors[0] = relative_error(ab_segment_min_radius(curve, &t), truth);
    if (!(t >= 0 && t <= 1)) {
        errors[1] = isinf(truth) && isnan(t) ? 0 : INFINITY;
        return;
    }
    const long double there =
        referee_min_radius(curve, larger(t - BESIDE, 0), smaller(t + BESIDE, 1));
    errors[1] = there == truth ? 0 : (double)(there / truth - 1);
}

void check_radii(const validation *v) {
    const size_t count = share_of_samples(v, 10);
    double *errors = g_new(double, 2 * count);
    for (const curve_family *family = curve_families; family < curve_families + curve_family_count;
         family++) {
#pragma omp parallel for schedule(dynamic)
        for (size_t i = 0; i < count; i++)
            radius_errors(family_curve(family, v->options.seed, i), errors + 2 * i);
        finding *radii = report_add(v->findings, family->name, RADIUS_BOUND,
                                    "%s least radius: library vs MPFR", kind_name(family->kind));
        finding *places = report_add(v->findings, family->name, RADIUS_BOUND,
                                     "%s tightest place: library vs MPFR", kind_name(family->kind));
        for (size_t i = 0; i < 2 * count; i++)
            record_curve(i % 2 ? places : radii, errors[i],
                         family_curve(family, v->options.seed, i / 2));
    }
    g_free(errors);
}
