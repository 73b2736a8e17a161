#include "validate/checks/nurbs.h"

#include "validate/checks/checks.h"
#include "validate/reference/nurbs.h"

#include <float.h>

#define GRADIENT_STEP 0x1p-30

/* How far a value is outside the range of two others. Where they are NaN, it cannot be judged. */
static long double outside(long double value, long double a, long double b) {
    return isnan(a + b)   ? 0
           : isnan(value) ? INFINITY
                          : fmaxl(fmaxl(value - fmaxl(a, b), fminl(a, b) - value), 0);
}

/* The last digits of u leave a range of places, and the sample must be among them. */
void spline_place_errors(const ab_nurbs *curve, double share, double errors[2]) {
    const double length = ab_nurbs_length(curve);
    ab_nurbs_place at;
    errors[0] = errors[1] =
        ab_nurbs_sample(curve, &(double){share * length}, 1, &at) == AB_OK ? 0 : INFINITY;
    if (isinf(errors[0]) || length == 0)
        return;
    const double *knots = ab_nurbs_knots(curve) + at.span;
    const double slack = 2 * DBL_EPSILON * larger(fabs(knots[0]), fabs(knots[1]));
    const true_place a = referee_spline_place(curve, at.span, larger(at.u - slack, knots[0]));
    const true_place b = referee_spline_place(curve, at.span, smaller(at.u + slack, knots[1]));
    long double miss = outside(share * length, a.distance, b.distance);
    long double turn =
        outside(at.curvature, a.curvature, b.curvature) * ab_nurbs_min_radius(curve, NULL);
    turn = isnan(turn) ? at.curvature != 0 : turn;
    for (int k = 0; k < 3; k++) {
        const long double allowed = (b.distance - a.distance) + DBL_EPSILON * fabsl(a.point[k]);
        miss = fmaxl(miss, outside(at.point[k], a.point[k] - allowed, a.point[k] + allowed));
        turn = fmaxl(turn, outside(at.tangent[k], a.tangent[k], b.tangent[k]));
    }
    errors[0] = (double)(miss / fmaxl(length, DBL_MIN));
    errors[1] = (double)turn;
}

static true_measures referee_of_draft(const spline_draft *draft) {
    ab_nurbs *curve = spline_of_draft(draft);
    const true_measures truth = referee_spline(curve);
    ab_nurbs_free(curve);
    return truth;
}

void spline_gradient_errors(const spline_draft *draft, random_stream *r, double errors[2]) {
    const size_t dimension = (size_t)draft->dimension;
    spline_draft moved[2] = {*draft, *draft};
    double steps[3 * MOST_DRAFT_POINTS];
    for (size_t i = 0; i < draft->count * dimension; i++) {
        const double step = GRADIENT_STEP * uniform(r, -1, 1);
        double *ends[] = {&moved[0].points[i / dimension][i % dimension],
                          &moved[1].points[i / dimension][i % dimension]};
        *ends[0] -= step;
        *ends[1] += step;
        steps[i] = *ends[1] - *ends[0];
    }
    const true_measures truths[] = {referee_of_draft(&moved[0]), referee_of_draft(&moved[1])};
    ab_nurbs *curve = spline_of_draft(draft);
    for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
        double gradient[3 * MOST_DRAFT_POINTS];
        (k == AB_LENGTH ? ab_nurbs_length_gradient : ab_nurbs_energy_gradient)(curve, gradient);
        long double change = true_value(truths[1], k) - true_value(truths[0], k);
        double size = 0;
        for (size_t i = 0; i < draft->count * dimension; i++) {
            change -= (long double)gradient[i] * steps[i];
            size = hypot(size, gradient[i]);
        }
        errors[k] = (double)(fabsl(change) / (size * 2 * GRADIENT_STEP));
    }
    ab_nurbs_free(curve);
}

enum {
    LENGTH,
    ENERGY,
    RADIUS,
    PLACE,
    FRAME,
    LENGTH_GRADIENT,
    ENERGY_GRADIENT,
    QUANTITIES
};

static const struct {
    const char *name;
    double bound;
} quantities[] = {{"length: library vs Arb", SPLINE_LENGTH_BOUND},
                  {"energy: library vs Arb", SPLINE_ENERGY_BOUND},
                  {"least radius: library vs Arb", RADIUS_BOUND},
                  {"sample: library vs Arb", SPLINE_PLACE_BOUND},
                  {"tangent and curvature: library vs Arb", SPLINE_FRAME_BOUND},
                  {"length gradient: library vs Arb", SPLINE_GRADIENT_BOUND},
                  {"energy gradient: library vs Arb", SPLINE_GRADIENT_BOUND}};

static void spline_errors(const spline_family *family, uint64_t seed, size_t index,
                          double errors[QUANTITIES]) {
    random_stream r = random_for(seed, "nurbs", index);
    const spline_draft draft = family_draft(family, seed, index);
    ab_nurbs *curve = spline_of_draft(&draft);
    for (size_t k = 0; k < QUANTITIES; k++)
        errors[k] = INFINITY;
    if (!curve)
        return;
    const true_measures truth = referee_spline(curve);
    errors[LENGTH] = relative_error(ab_nurbs_length(curve), truth.length);
    errors[ENERGY] = relative_error(ab_nurbs_energy(curve), truth.energy);
    errors[RADIUS] = relative_error(ab_nurbs_min_radius(curve, NULL), referee_spline_radius(curve));
    spline_place_errors(curve, uniform(&r, 0, 1), errors + PLACE);
    if (family->is_tame)
        spline_gradient_errors(&draft, &r, errors + LENGTH_GRADIENT);
    ab_nurbs_free(curve);
}

void check_nurbs(const validation *v) {
    const size_t count = share_of_samples(v, 50);
    double(*errors)[QUANTITIES] = g_malloc_n(count * spline_family_count, sizeof *errors);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count * spline_family_count; i++)
        spline_errors(&spline_families[i / count], v->options.seed, i % count, errors[i]);
    for (size_t family = 0; family < spline_family_count; family++) {
        const char *name = spline_families[family].name;
        for (size_t k = 0; k < (spline_families[family].is_tame ? QUANTITIES : LENGTH_GRADIENT);
             k++) {
            finding *f =
                report_add(v->findings, name, quantities[k].bound, "nurbs %s", quantities[k].name);
            for (size_t i = 0; i < count; i++)
                if (record_error(f, errors[family * count + i][k]))
                    g_snprintf(f->input, sizeof f->input,
                               "cases --kind nurbs --seed %" G_GUINT64_FORMAT
                               " --samples %zu | grep ^%s, | tail -1",
                               (guint64)v->options.seed, i + 1, name);
        }
    }
    g_free(errors);
}
