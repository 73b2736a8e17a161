#include "paper-repro/elastica/claims.h"

#include "lib/elastica/projection.h"

#include "paper-repro/elastica/experiments.h"
#include "paper-repro/elastica/feedback.h"
#include "paper-repro/elastica/regions.h"
#include "paper-repro/elastica/sampled.h"
#include <arcbend/elastica.h>

/* The sample that a figure or a table of this run shows. */
static sample_plan shown_plan(const parameter *list, const repro_options *options) {
    const settings given = settings_for(list, options);
    return plan_of(&given);
}

/* An elastica has unit speed, and here the curvature 2k - y. Both come from differences of points.
 */
static double elastica_defect(void) {
    static const double moduli[] = {0.3, 0.9, 0.999, 1, 1.001, 1.3, 5};
    const double h = 1e-4;
    double worst = 0;
    for (size_t i = 0; i < 41 * COUNT(moduli); i++) {
        const double k = moduli[i / 41];
        const double s = (double)(i % 41) / 2 - 10;
        const ab_elastica basic = {.k = k, .span = 1, .scale = 1};
        const ab_point here = ab_elastica_point(basic, s);
        const ab_point back = times(minus(here, ab_elastica_point(basic, s - h)), 1 / h);
        const ab_point ahead = times(minus(ab_elastica_point(basic, s + h), here), 1 / h);
        worst = larger(
            fabs(norm(ahead) - 1) + fabs(angle_between(back, ahead) / h - (2 * k - here.y)), worst);
    }
    return worst;
}

static void claim_grades(ledger *book, const table *grades) {
    estimate medians[3];
    for (size_t i = 0; i < COUNT(medians); i++) {
        const table_cell *row = cell_at(grades, i + 1, 0);
        medians[i] = (estimate){.value = row[GRADE_MEDIAN].value,
                                .error = row[GRADE_ERROR].value,
                                .samples = (size_t)row[GRADE_CURVES].value};
    }
    claim_statistics(book, "02", 0, medians, COUNT(medians));
}

static void claim_fits(ledger *book, const repro_options *options) {
    GArray *good =
        distances_near(fit_disc(shown_plan(grade_table.parameters, options))->fits, 0, 0.4);
    claim_statistic(book, "03", 0, percentage_below((void *)good->data, good->len, 0.01));
    g_array_free(good, TRUE);
    GArray *zone =
        distances_near(fit_zone(shown_plan(zone_fits.parameters, options), false)->fits, 0, 1);
    claim_statistic(book, "12", 0, maximum_of((void *)zone->data, zone->len));
    claim_statistic(book, "12.good", 0, percentage_below((void *)zone->data, zone->len, 0.007));
    g_array_free(zone, TRUE);
}

static void zone_residual(size_t index, random_stream *r, void *values) {
    ((double *)values)[index] = ab_polygon_residual(zone_polygon(r));
}

static void projected_residual(size_t index, random_stream *r, void *values) {
    polygon form = disc_polygon(r);
    while (!meets_paper_angles(form))
        form = disc_polygon(r);
    ((double *)values)[index] =
        ab_project_by_geometry(form, &form) == AB_OK ? ab_polygon_residual(form) : NAN;
}

/* Which reading of theta2 comes nearer to the share of the best curves that the paper keeps. */
static void claim_theta2(ledger *book, const disc_survey *disc, size_t best) {
    const double printed = ledger_printed(elastica_claim_table, "07");
    const double backward = percentage(disc->best_in_zone, best).value;
    const double forward = percentage(disc->best_in_misread_zone, best).value;
    char remark[96];
    g_snprintf(remark, sizeof remark, "The two readings keep %.1f%% and %.1f%%.", backward,
               forward);
    claim_outcome(book,
                  (outcome){.count = 1,
                            .parts = {{.value = fabs((backward - printed) / (forward - printed))}},
                            .remark = remark},
                  "04");
}

static void claim_survey(ledger *book, const repro_options *options) {
    const disc_survey *disc = survey_disc(shown_plan(corner_scatter.parameters, options));
    size_t best = 0;
    size_t bad = 0;
    for (size_t i = 0; i < disc->all.count; i++) {
        best += ab_residual_grade(disc->all.points[i].value) == AB_GRADE_BEST;
        bad += ab_residual_grade(disc->all.points[i].value) > AB_GRADE_GOOD;
    }
    claim_theta2(book, disc, best);
    claim_statistic(book, "05", PAPER_SURVEY, percentage(best, disc->all.count));
    claim_statistic(book, "06", PAPER_SURVEY, percentage(bad, disc->all.count));
    claim_statistic(book, "07", PAPER_BEST, percentage(disc->best_in_zone, best));
}

static void claim_zone(ledger *book, const repro_options *options) {
    const ab_cubic counterexample = ZONE_COUNTEREXAMPLE;
    claim_value(book, ab_cubic_in_zone(counterexample) ? ab_cubic_residual(counterexample) : NAN,
                "08");
    const sample_plan spread = plan_for(options, 2500000, PAPER_ZONE);
    const sample_plan projected = plan_for(options, PAPER_FEEDBACK, PAPER_FEEDBACK);
    double *residuals = g_new(double, spread.count);
    sample_all("residuals in the zone", spread, zone_residual, residuals);
    claim_statistic(book, "11", PAPER_ZONE, maximum_of(residuals, spread.count));
    claim_statistic(book, "13", 0, percentage_below(residuals, spread.count, 0.3));
    sample_all("geometric projections", projected, projected_residual, residuals);
    claim_statistic(book, "13.projected", 0, percentage_below(residuals, projected.count, 0.3));
    g_free(residuals);
}

static void claim_regions(ledger *book) {
    const region_census m = count_region(false);
    const region_census n = count_region(true);
    claim_pair(book, percentage(m.in_zone, m.polygons).value,
               percentage(m.with_least_leg, m.polygons).value, "09");
    claim_value(book, percentage(n.in_zone, n.polygons).value, "10");
}

static void claim_constrained_share(ledger *book, uint64_t seed) {
    size_t hits = 0;
    for (size_t i = 0; i < PAPER_DISC; i++) {
        random_stream r = random_for(seed, "angles", i);
        hits += meets_paper_angles(disc_polygon(&r));
    }
    claim_statistic(book, "21", PAPER_DISC, percentage(hits, PAPER_DISC));
}

void claim_elastica(ledger *book, const table *tables, const repro_options *options) {
    claim_value(book, elastica_defect(), "01");
    claim_grades(book, tables);
    claim_fits(book, options);
    claim_survey(book, options);
    claim_zone(book, options);
    claim_regions(book);
    claim_feedback(book, options);
    claim_constrained_share(book, options->seed);
}
