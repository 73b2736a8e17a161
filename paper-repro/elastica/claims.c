#include "paper-repro/elastica/claims.h"

#include "lib/elastica/curve.h"
#include "lib/elastica/projection.h"
#include "paper-repro/elastica/regions.h"

enum {
    FEEDBACK_SAMPLES = 100000,
    DISC_SAMPLES = 83500,
    MISREADING_SAMPLES = 10000
};

const double grade_limits[3] = {0.22, 0.4, 0.5};

estimate median_distance(cloud fits, double residual) {
    GArray *near = distances_near(fits, residual, 0.02);
    const estimate median = near->len > 0
                                ? quantile_of(&g_array_index(near, double, 0), near->len, 0.5)
                                : (estimate){NAN, NAN, 0};
    g_array_free(near, TRUE);
    return median;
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
        const ab_point here = ab_basic_elastica(k, s).point;
        const ab_point back = times(minus(here, ab_basic_elastica(k, s - h).point), 1 / h);
        const ab_point ahead = times(minus(ab_basic_elastica(k, s + h).point, here), 1 / h);
        worst = larger(
            fabs(norm(ahead) - 1) + fabs(angle_between(back, ahead) / h - (2 * k - here.y)), worst);
    }
    return worst;
}

static estimate percentage_nearer(cloud fits, double highest_residual, double limit,
                                  estimate *largest) {
    GArray *gaps = distances_near(fits, 0, highest_residual);
    const estimate share = percentage_below(&g_array_index(gaps, double, 0), gaps->len, limit);
    *largest = maximum_of(&g_array_index(gaps, double, 0), gaps->len);
    g_array_free(gaps, TRUE);
    return share;
}

static void claim_fits(ledger *book, const repro_options *options) {
    estimate parts[3];
    claim_value(book, elastica_defect(), "01");
    for (size_t i = 0; i < COUNT(grade_limits); i++)
        parts[i] = median_distance(fit_disc(options), grade_limits[i]);
    claim_estimates(book, "02", parts, 3);
    claim_estimate(book, "03", percentage_nearer(fit_disc(options), 0.4, 0.01, parts));
    parts[1] = percentage_nearer(fit_zone(options, false), 1, 0.007, parts);
    claim_estimate(book, "12", parts[0]);
    claim_estimate(book, "12.good", parts[1]);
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

static void claim_zone(ledger *book, const repro_options *options) {
    const disc_survey *disc = survey_disc(options);
    claim_estimate(book, "04", percentage(disc->best_in_misread_zone, disc->best));
    claim_estimate(book, "05", percentage(disc->best, disc->all.count));
    claim_estimate(book, "06", percentage(disc->bad, disc->all.count));
    claim_estimate(book, "07", percentage(disc->best_in_zone, disc->best));
    const ab_cubic counterexample = ZONE_COUNTEREXAMPLE;
    claim_value(book, ab_cubic_in_zone(counterexample) ? ab_cubic_residual(counterexample) : NAN,
                "08");

    const size_t count = options->is_full ? 10700000 : 500000;
    double *residuals = g_new(double, count);
    sample_all("residuals in the zone", count, zone_residual, residuals);
    claim_estimate(book, "11", maximum_of(residuals, count));
    claim_estimate(book, "13", percentage_below(residuals, count, 0.3));
    sample_all("geometric projections", FEEDBACK_SAMPLES, projected_residual, residuals);
    claim_estimate(book, "13.projected", percentage_below(residuals, FEEDBACK_SAMPLES, 0.3));
    g_free(residuals);
}

static void claim_regions(ledger *book) {
    const region_census m = count_region(false);
    const region_census n = count_region(true);
    claim_outcome(book,
                  (outcome){.count = 2,
                            .values = {percentage(m.in_zone, m.polygons).value,
                                       percentage(m.with_least_leg, m.polygons).value}},
                  "09");
    claim_value(book, percentage(n.in_zone, n.polygons).value, "10");
}

typedef struct {
    double angle_limit, asymmetry_limit;
    bool takes_outside;
    feedback_rule rule;
    double *residuals;
} feedback_trial;

static void project_one(size_t index, random_stream *r, void *context) {
    const feedback_trial *trial = context;
    polygon form = disc_polygon(r);
    while (ab_polygon_meets_angles(form, trial->angle_limit, trial->asymmetry_limit) ==
           trial->takes_outside)
        form = disc_polygon(r);
    trial->residuals[index] = ab_project_by_feedback(form, trial->rule).residual;
}

/* The mean, the median and the maximum. */
static void run_trial(feedback_trial trial, size_t count, estimate summary[3]) {
    sample_all("feedback projections", count, project_one, &trial);
    summary[0] = mean_of(trial.residuals, count);
    summary[1] = quantile_of(trial.residuals, count, 0.5);
    summary[2] = maximum_of(trial.residuals, count);
}

static void claim_misprints(ledger *book, feedback_trial trial) {
    estimate summary[3];
    trial.rule.inflectional_leg = 2.7;
    run_trial(trial, MISREADING_SAMPLES, summary);
    claim_outcome(book,
                  (outcome){1, {summary[0].value}, {summary[0].error}, MISREADING_SAMPLES, "0.27"},
                  "14");
    trial.rule = ab_published_rule(0);
    trial.rule.limit_target = fmin;
    run_trial(trial, MISREADING_SAMPLES, summary);
    claim_outcome(
        book,
        (outcome){1, {summary[0].value}, {summary[0].error}, MISREADING_SAMPLES, "max(0.12,f)"},
        "15");
}

static void claim_feedback(ledger *book) {
    double *residuals = g_new(double, FEEDBACK_SAMPLES);
    const feedback_rule rule = ab_published_rule(0);
    const feedback_trial within = {ANGLE_LIMIT, ASYMMETRY_LIMIT, false, rule, residuals};
    estimate summary[3];
    claim_misprints(book, within);
    run_trial(within, FEEDBACK_SAMPLES, summary);
    claim_estimate(book, "16", summary[0]);
    claim_estimate(book, "17", summary[1]);
    claim_estimate(book, "18", quantile_of(residuals, FEEDBACK_SAMPLES, 0.99));
    claim_estimate(book, "19", summary[2]);
    claim_estimate(book, "20", percentage_below(residuals, FEEDBACK_SAMPLES, 0.22));
    run_trial((feedback_trial){ANGLE_LIMIT, ASYMMETRY_LIMIT, true, rule, residuals},
              DISC_SAMPLES / 2, summary);
    claim_estimates(book, "22", summary, 3);
    run_trial((feedback_trial){0.75 * M_PI, 0.6 * M_PI, false, rule, residuals}, DISC_SAMPLES / 2,
              summary);
    claim_estimates(book, "23", summary, 3);
    run_trial((feedback_trial){0.75 * M_PI, 0.5 * M_PI, false, rule, residuals}, DISC_SAMPLES / 2,
              summary);
    claim_estimates(book, "23.narrower", summary, 3);
    run_trial((feedback_trial){5 * M_PI / 6, 0.75 * M_PI, false, rule, residuals}, DISC_SAMPLES / 2,
              summary);
    claim_estimates(book, "24", summary, 3);
    g_free(residuals);
}

static void claim_constrained_share(ledger *book) {
    size_t hits = 0;
    for (size_t i = 0; i < DISC_SAMPLES; i++) {
        random_stream r = random_for(1, "angles", i);
        hits += meets_paper_angles(disc_polygon(&r));
    }
    claim_estimate(book, "21", percentage(hits, DISC_SAMPLES));
}

void claim_elastica(ledger *book, const repro_options *options) {
    claim_fits(book, options);
    claim_zone(book, options);
    claim_regions(book);
    claim_feedback(book);
    claim_constrained_share(book);
}
