/* Races on the curves of drawings: cubics, arcs, and distances along them. */
#include "lib/core/vector.h"
#include "validate/bench/races.h"
#include "validate/cases/curves.h"
#include "validate/reference/quadrature.h"

#include <arcbend/drawing.h>

#include <gsl/gsl_roots.h>

#define GSL_BASELINE "GSL QAGS at 1e-12"
#define CFF_FONT "/usr/share/fonts/opentype/inter/Inter-Regular.otf"

enum {
    CURVES = 4096
};

typedef struct {
    ab_segment curves[CURVES];
    ab_conic conics[CURVES];
    ab_cubic cubics[CURVES];
    double distances[CURVES];
    size_t count;
    ab_objective objective;
} segment_work;

static void add_curve(segment_work *w, ab_segment curve) {
    random_stream r = random_for(1, "distance", w->count);
    w->curves[w->count] = curve;
    w->conics[w->count] = conic_of(curve);
    w->cubics[w->count] = cubic_of(curve);
    w->distances[w->count++] = uniform(&r, 0, ab_segment_length(curve));
}

static void take_family(segment_work *w, ab_segment_kind kind) {
    for (w->count = 0; w->count < CURVES;)
        add_curve(w, family_curve(find_curve_family(kind, "ordinary"), 1, w->count));
}

/* Of up to a quarter turn, on ellipses that are at least this round. */
static void take_arcs(segment_work *w, double least_roundness) {
    for (w->count = 0; w->count < CURVES;) {
        random_stream r = random_for(1, "arc", w->count);
        const double half = uniform(&r, 0.05, 1) * M_PI / 4;
        const double middle = uniform(&r, -M_PI, M_PI);
        const double roundness = uniform(&r, least_roundness, 1);
        ab_segment arc = {
            AB_CONIC,
            {heading(middle - half), times(heading(middle), 1 / cos(half)), heading(middle + half)},
            cos(half)};
        for (size_t k = 0; k < 3; k++)
            arc.b[k].y *= roundness;
        add_curve(w, arc);
    }
}

static bool take_cubics(const ab_drawing *glyph, void *work) {
    segment_work *w = work;
    for (size_t k = 0; k < ab_drawing_stroke_count(glyph, 0); k++) {
        const ab_contour stroke = ab_drawing_stroke(glyph, 0, k);
        for (size_t i = 0; i < stroke.count && w->count < CURVES; i++)
            if (stroke.curves[i].segment.kind == AB_CUBIC)
                add_curve(w, stroke.curves[i].segment);
    }
    return w->count < CURVES;
}

static void take_font(segment_work *w) {
    const ab_read_options options = {sizeof options, .visit = take_cubics, .context = w};
    ab_drawing *font = NULL;
    w->count = 0;
    ab_drawing_read(CFF_FONT, &options, &font);
    ab_drawing_free(font);
}

static void our_batch(const void *work, double *out) {
    const segment_work *w = work;
    double *lengths = w->objective == AB_LENGTH ? out : NULL;
    double *energies = w->objective == AB_ENERGY ? out : NULL;
    if (w->curves->kind == AB_CONIC)
        ab_conic_measure_many(NULL, w->conics, w->count, lengths, energies);
    else
        ab_cubic_measure_many(NULL, w->cubics, w->count, lengths, energies);
}

static void our_calls(const void *work, double *out) {
    const segment_work *w = work;
    for (size_t i = 0; i < w->count; i++)
        out[i] = ab_cubic_length(w->cubics[i]);
}

static void by_gsl(const void *work, double *out) {
    const segment_work *w = work;
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(QUADRATURE_INTERVALS);
    for (size_t i = 0; i < w->count; i++)
        out[i] = plain_quadrature(w->curves[i], w->objective, PLAIN_QAGS, 1e-12, workspace, NULL);
    gsl_integration_workspace_free(workspace);
}

static void race_measures(benchmark *b, segment_work *w, const char *what, double length_target) {
    char name[96];
    for (w->objective = AB_LENGTH; w->objective <= AB_ENERGY; w->objective++) {
        g_snprintf(name, sizeof name, "%s %s, batch, 1 thread", what,
                   w->objective == AB_LENGTH ? "lengths" : "energies");
        if (w->count == 0)
            skip_race(b->laps, name, "it needs the Debian package fonts-inter");
        else
            run_race(b->laps, (race){name, GSL_BASELINE, our_batch, by_gsl, w, w->count,
                                     w->objective == AB_LENGTH ? length_target : 0, 1, 1});
    }
    w->objective = AB_LENGTH;
}

static void our_parameters(const void *work, double *out) {
    const segment_work *w = work;
    for (size_t i = 0; i < w->count; i++)
        out[i] = ab_segment_parameter_at(w->curves[i], w->distances[i]);
}

typedef struct {
    ab_segment curve;
    double distance;
} distance_problem;

static double overshoot(double t, void *problem) {
    const distance_problem *p = problem;
    return ab_segment_length_between(p->curve, 0, t) - p->distance;
}

static void parameters_by_brent(const void *work, double *out) {
    const segment_work *w = work;
    gsl_root_fsolver *brent = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    for (size_t i = 0; i < w->count; i++) {
        gsl_function f = {overshoot, &(distance_problem){w->curves[i], w->distances[i]}};
        gsl_root_fsolver_set(brent, &f, 0, 1);
        for (int step = 0; step < 100 && brent->x_upper - brent->x_lower > 1e-13; step++)
            gsl_root_fsolver_iterate(brent);
        out[i] = brent->root;
    }
    gsl_root_fsolver_free(brent);
}

static void race_parameters(benchmark *b, const segment_work *w, const char *name) {
    run_race(b->laps, (race){name, "Brent on our partial lengths", our_parameters,
                             parameters_by_brent, w, w->count, 0, 1, 1});
}

static void our_residuals(const void *work, double *out) {
    const segment_work *w = work;
    ab_cubic_residual_many(NULL, w->cubics, w->count, out);
}

void race_segments(benchmark *b) {
    segment_work *w = g_new0(segment_work, 1);
    take_family(w, AB_CUBIC);
    run_race(b->laps, (race){"ab_cubic_length, one call", GSL_BASELINE, our_calls, by_gsl, w,
                             w->count, 5, 1, 1});
    race_measures(b, w, "cubic", 10);
    run_race(b->laps, (race){"cubic residuals, batch, 2 threads", "1 thread", our_residuals,
                             our_residuals, w, w->count, 0, 2, 1});
    race_parameters(b, w, "ab_cubic_parameter_at");
    take_family(w, AB_QUAD);
    race_parameters(b, w, "ab_quad_parameter_at");
    take_font(w);
    race_measures(b, w, "font cubic", 0);
    take_arcs(w, 1);
    race_measures(b, w, "circular arc", 0);
    take_arcs(w, 0.2);
    race_measures(b, w, "elliptical arc", 0);
    g_free(w);
}
