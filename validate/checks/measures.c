/* Length and energy on every backend against the referee, and against GSL, which is itself checked.
 */
#include "lib/core/vector.h"
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/checks/errors.h"
#include "validate/reference/quadrature.h"
#include "validate/reference/referee.h"

static const char *const measure_names[] = {"length", "energy"};

typedef struct {
    const curve_family *family;
    size_t count;
    ab_segment *curves;
    long double *truths[2];
    double *quadratures[2], *ours[2];
} sample;

static double bound_of(ab_segment_kind kind, ab_objective objective, bool is_single) {
    static const double bounds[][2] = {
        [AB_QUAD] = {2e-15, 6e-15}, [AB_CONIC] = {1e-14, 1e-12}, [AB_CUBIC] = {1e-14, 1e-12}};
    static const double single_bounds[] = {1e-5, 2e-5};
    return is_single ? single_bounds[objective] : bounds[kind][objective];
}

static sample draw_sample(const validation *v, const curve_family *family) {
    sample s = {.family = family, .count = share_of_samples(v, family->kind == AB_QUAD ? 1 : 5)};
    s.curves = g_new(ab_segment, s.count);
    for (int k = 0; k < 2; k++) {
        s.truths[k] = g_new(long double, s.count);
        s.quadratures[k] = g_new(double, s.count);
        s.ours[k] = g_new(double, s.count);
    }
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < s.count; i++) {
        s.curves[i] = family_curve(family, v->options.seed, i);
        const true_measures truth = referee(s.curves[i]);
        s.truths[AB_LENGTH][i] = truth.length;
        s.truths[AB_ENERGY][i] = truth.energy;
        s.ours[AB_LENGTH][i] = ab_segment_length(s.curves[i]);
        s.ours[AB_ENERGY][i] = ab_segment_energy(s.curves[i]);
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++)
            s.quadratures[k][i] =
                isinf(s.truths[k][i]) ? INFINITY : split_quadrature(s.curves[i], k);
    }
    return s;
}

static void free_sample(sample *s) {
    g_free(s->curves);
    for (int k = 0; k < 2; k++) {
        g_free(s->truths[k]);
        g_free(s->quadratures[k]);
        g_free(s->ours[k]);
    }
}

static finding *open_finding(const validation *v, const sample *s, ab_objective k, double bound,
                             const char *subject, const char *judge) {
    return report_add(v->findings, s->family->name, bound, "%s %s: %s vs %s",
                      kind_name(s->family->kind), measure_names[k], subject, judge);
}

static void score(finding *f, const sample *s, ab_objective k, const double *values) {
    for (size_t i = 0; i < s->count; i++) {
        f->not_numbers += isnan(values[i]) != 0;
        record_curve(f, relative_error(values[i], s->truths[k][i]), s->curves[i]);
    }
}

void measure_in_batch(ab_engine *engine, const ab_segment *curves, size_t count,
                      ab_objective objective, double *values) {
    double *lengths = objective == AB_LENGTH ? values : NULL;
    double *energies = objective == AB_ENERGY ? values : NULL;
    ab_quad *quads = g_new(ab_quad, count);
    ab_conic *conics = g_new(ab_conic, count);
    ab_cubic *cubics = g_new(ab_cubic, count);
    for (size_t i = 0; i < count; i++) {
        quads[i] = quad_of(curves[i]);
        conics[i] = conic_of(curves[i]);
        cubics[i] = cubic_of(curves[i]);
    }
    if (curves->kind == AB_QUAD)
        ab_quad_measure_many(engine, quads, count, lengths, energies);
    else if (curves->kind == AB_CONIC)
        ab_conic_measure_many(engine, conics, count, lengths, energies);
    else
        ab_cubic_measure_many(engine, cubics, count, lengths, energies);
    g_free(quads);
    g_free(conics);
    g_free(cubics);
}

static void check_backend(const validation *v, const sample *s, ab_objective k,
                          const backend_under_test *backend) {
    const double bound = bound_of(s->family->kind, k, backend->is_single);
    finding *f = open_finding(v, s, k, bound, backend->name, "Arb");
    finding *agreement =
        backend->is_device ? open_finding(v, s, k, bound, backend->name, "CPU") : NULL;
    if (agreement)
        can_run(backend, agreement);
    if (!can_run(backend, f))
        return;
    double *values = g_new(double, s->count);
    const size_t before = ab_engine_handed_back(backend->engine);
    measure_in_batch(backend->engine, s->curves, s->count, k, values);
    score(f, s, k, values);
    note_device(backend, before, f);
    for (size_t i = 0; agreement && i < s->count; i++)
        record_curve(agreement, relative_error(values[i], s->ours[k][i]), s->curves[i]);
    g_free(values);
}

static size_t count_false_successes(const sample *s, ab_objective k) {
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    size_t count = 0;
    for (size_t i = 0; i < s->count; i++) {
        bool claims_success = false;
        const double value =
            plain_quadrature(s->curves[i], k, PLAIN_QAGS, 1e-10, workspace, &claims_success);
        count += claims_success && relative_error(value, s->truths[k][i]) > 1e-9;
    }
    gsl_integration_workspace_free(workspace);
    return count;
}

/* An integral that diverges is decided from the geometry, and never given to GSL. */
static void check_quadrature(const validation *v, const sample *s, ab_objective k) {
    finding *soundness = open_finding(v, s, k, QUADRATURE_TOLERANCE, "GSL", "Arb");
    finding *ours = open_finding(
        v, s, k, QUADRATURE_TOLERANCE + bound_of(s->family->kind, k, false), "library", "GSL");
    size_t unsound = 0;
    for (size_t i = 0; i < s->count; i++) {
        const double error = relative_error(s->quadratures[k][i], s->truths[k][i]);
        if (isinf(s->truths[k][i]))
            continue;
        unsound += error > QUADRATURE_TOLERANCE;
        record_curve(soundness, error, s->curves[i]);
        record_curve(ours, relative_error(s->ours[k][i], s->quadratures[k][i]), s->curves[i]);
    }
    const int used =
        g_snprintf(soundness->note, sizeof soundness->note, "split QAG unsound on %zu", unsound);
    if (s->family->kind != AB_CONIC)
        g_snprintf(soundness->note + used, sizeof soundness->note - (size_t)used,
                   "; plain QAGS at 1e-10 reports success on %zu wrong values",
                   count_false_successes(s, k));
    if (ours->samples > 0)
        return;
    g_strlcpy(ours->note, "GSL was skipped on a family in which every integral diverges",
              sizeof ours->note);
    g_strlcpy(soundness->note, ours->note, sizeof soundness->note);
}

void check_measures(const validation *v) {
    for (size_t i = 0; i < curve_family_count; i++) {
        sample s = draw_sample(v, &curve_families[i]);
        const ab_segment_kind kind = s.family->kind;
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++) {
            score(open_finding(v, &s, k, bound_of(kind, k, false), "library", "Arb"), &s, k,
                  s.ours[k]);
            check_quadrature(v, &s, k);
            for (size_t p = 0; p < BACKEND_COUNT; p++)
                check_backend(v, &s, k, &v->backends[p]);
        }
        free_sample(&s);
    }
}
