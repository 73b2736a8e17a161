/* Races on a cubic spline in space, each beside the library's nearest task. */
#include "validate/bench/races.h"
#include "validate/cases/curves.h"

#include <arcbend/nurbs.h>

enum {
    SPANS = 4096,
    POINTS = SPANS + 3
};

typedef struct {
    double points[3 * POINTS], distances[SPANS];
    ab_nurbs *curve;
    ab_cubic cubics[SPANS];
    double cubic_distances[SPANS];
    ab_nurbs_place *places;
    double *gradient;
} spline_work;

static void make_and_measure(const void *work, double *out) {
    const spline_work *w = work;
    ab_nurbs *curve = NULL;
    ab_nurbs_new(3, 3, POINTS, w->points, NULL, NULL, &curve);
    out[0] = ab_nurbs_length(curve);
    ab_nurbs_free(curve);
}

static void measure_energy(const void *work, double *out) {
    out[0] = ab_nurbs_energy(((const spline_work *)work)->curve);
}

static void length_gradient(const void *work, double *out) {
    const spline_work *w = work;
    out[0] = ab_nurbs_length_gradient(w->curve, w->gradient);
}

static void energy_gradient(const void *work, double *out) {
    const spline_work *w = work;
    out[0] = ab_nurbs_energy_gradient(w->curve, w->gradient);
}

static void sample_spline(const void *work, double *out) {
    const spline_work *w = work;
    out[0] = ab_nurbs_sample(w->curve, w->distances, SPANS, w->places);
}

static void cubic_lengths(const void *work, double *out) {
    for (size_t i = 0; i < SPANS; i++)
        out[0] = ab_cubic_length(((const spline_work *)work)->cubics[i]);
}

static void cubic_parameters(const void *work, double *out) {
    const spline_work *w = work;
    for (size_t i = 0; i < SPANS; i++)
        out[0] = ab_cubic_parameter_at(w->cubics[i], w->cubic_distances[i]);
}

static void spread_distances(spline_work *w, double share) {
    for (size_t i = 0; i < SPANS; i++)
        w->distances[i] = ab_nurbs_length(w->curve) * share * (double)i / SPANS;
}

static void run(benchmark *b, const spline_work *w, const char *name, contender *ours,
                const char *baseline_name, contender *baseline, double target) {
    run_race(b->laps, (race){name, baseline_name, ours, baseline, w, SPANS, target, 1, 1});
    g_array_index(b->laps, lap, b->laps->len - 1).difference = NAN;
}

void race_splines(benchmark *b) {
    spline_work *w = g_new0(spline_work, 1);
    random_stream r = random_for(1, "spline", 0);
    for (size_t i = 0; i < COUNT(w->points); i++)
        w->points[i] = uniform(&r, -1, 1);
    for (size_t i = 0; i < SPANS; i++) {
        w->cubics[i] = cubic_of(family_curve(find_curve_family(AB_CUBIC, "ordinary"), 1, i));
        w->cubic_distances[i] = uniform(&r, 0, ab_cubic_length(w->cubics[i]));
    }
    ab_nurbs_new(3, 3, POINTS, w->points, NULL, NULL, &w->curve);
    w->places = g_new(ab_nurbs_place, SPANS);
    w->gradient = g_new(double, COUNT(w->points));
    run(b, w, "spline length, a span", make_and_measure, "ab_cubic_length", cubic_lengths, 0);
    run(b, w, "spline energy, a span", measure_energy, "its length", make_and_measure, 0);
    run(b, w, "spline length gradient, a span", length_gradient, "its length", make_and_measure,
        1.0 / 3);
    run(b, w, "spline energy gradient, a span", energy_gradient, "its energy", measure_energy,
        1.0 / 3);
    spread_distances(w, 1);
    run(b, w, "spline samples, one a span", sample_spline, "ab_cubic_parameter_at",
        cubic_parameters, 0);
    spread_distances(w, 0.1);
    run(b, w, "spline samples, ten a span", sample_spline, "ab_cubic_parameter_at",
        cubic_parameters, 1);
    ab_nurbs_free(w->curve);
    g_free(w->places);
    g_free(w->gradient);
    g_free(w);
}
