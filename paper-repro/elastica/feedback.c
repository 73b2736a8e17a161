#include "paper-repro/elastica/feedback.h"

#include "lib/elastica/projection.h"
#include "paper-repro/elastica/experiments.h"

enum {
    MISPRINT_SAMPLES = 10000,
    WIDER_SAMPLES = PAPER_DISC / 2,
    SUMMARY_PARTS = 5
};

typedef struct {
    uint64_t seed;
    double angle_limit, asymmetry_limit;
    bool takes_outside;
    feedback_rule rule;
    double *residuals;
    double *uncrossed; /* if not NULL, the same for input whose polygon does not cross itself */
} feedback_trial;

static polygon draw_input(const feedback_trial *trial, random_stream *r) {
    polygon form = disc_polygon(r);
    while (ab_polygon_meets_angles(form, trial->angle_limit, trial->asymmetry_limit) ==
           trial->takes_outside)
        form = disc_polygon(r);
    return form;
}

/* An input that does not cross serves both samples. */
static void project_one(size_t index, random_stream *r, void *context) {
    const feedback_trial *trial = context;
    polygon form = draw_input(trial, r);
    trial->residuals[index] = ab_project_by_feedback(form, trial->rule).residual;
    if (!trial->uncrossed)
        return;
    const bool is_shared = !ab_polygon_is_crossing(form);
    while (ab_polygon_is_crossing(form))
        form = draw_input(trial, r);
    trial->uncrossed[index] =
        is_shared ? trial->residuals[index] : ab_project_by_feedback(form, trial->rule).residual;
}

static void run_trial(feedback_trial trial, size_t count) {
    sample_all("feedback projections", (sample_plan){trial.seed, count}, project_one, &trial);
}

static void claim_misprint(ledger *book, const char *id, feedback_trial trial, size_t count) {
    run_trial(trial, count);
    claim_statistic(book, id, PAPER_FEEDBACK, mean_of(trial.residuals, count));
}

static void summarise(double *residuals, size_t count, estimate summary[SUMMARY_PARTS]) {
    summary[0] = mean_of(residuals, count);
    summary[1] = quantile_of(residuals, count, 0.5);
    summary[2] = quantile_of(residuals, count, 0.99);
    summary[3] = maximum_of(residuals, count);
    summary[4] = percentage_below(residuals, count, 0.22);
}

static void claim_summary(ledger *book, const char *id, double *residuals, size_t count) {
    estimate summary[SUMMARY_PARTS];
    summarise(residuals, count, summary);
    claim_statistics(book, id, PAPER_FEEDBACK, summary, SUMMARY_PARTS);
}

static void claim_published_method(ledger *book, feedback_trial trial, size_t count) {
    static const char *const ids[SUMMARY_PARTS] = {"16", "17", "18", "19", "20"};
    estimate summary[SUMMARY_PARTS];
    trial.uncrossed = g_new(double, count);
    run_trial(trial, count);
    summarise(trial.residuals, count, summary);
    for (size_t i = 0; i < SUMMARY_PARTS; i++)
        claim_statistic(book, ids[i], PAPER_FEEDBACK, summary[i]);
    claim_summary(book, "16.uncrossed", trial.uncrossed, count);
    g_free(trial.uncrossed);
}

/* The paper's statistics are of 11 places on a pass, so the demonstration's 21 are not used. */
static void claim_demonstration(ledger *book, feedback_trial trial, size_t count) {
    trial.rule.is_demonstration = true;
    trial.uncrossed = g_new(double, count);
    run_trial(trial, count);
    claim_summary(book, "16.demo", trial.residuals, count);
    claim_summary(book, "16.demo_uncrossed", trial.uncrossed, count);
    g_free(trial.uncrossed);
}

static void claim_wider_limits(ledger *book, feedback_trial trial, size_t count) {
    static const struct {
        const char *id;
        double angle_limit, asymmetry_limit;
        bool takes_outside;
    } rows[] = {{"22", ANGLE_LIMIT, ASYMMETRY_LIMIT, true},
                {"23", 0.75 * M_PI, 0.6 * M_PI, false},
                {"23.narrower", 0.75 * M_PI, 0.5 * M_PI, false},
                {"24", 5 * M_PI / 6, 0.75 * M_PI, false}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        estimate summary[SUMMARY_PARTS];
        trial.angle_limit = rows[i].angle_limit;
        trial.asymmetry_limit = rows[i].asymmetry_limit;
        trial.takes_outside = rows[i].takes_outside;
        run_trial(trial, count);
        summarise(trial.residuals, count, summary);
        claim_statistics(book, rows[i].id, 0, (estimate[]){summary[0], summary[1], summary[3]}, 3);
    }
}

void claim_feedback(ledger *book, const repro_options *options) {
    const feedback_trial within = {.seed = options->seed,
                                   .angle_limit = ANGLE_LIMIT,
                                   .asymmetry_limit = ASYMMETRY_LIMIT,
                                   .rule = ab_published_rule(0),
                                   .residuals = g_new(double, PAPER_FEEDBACK)};
    const size_t few = plan_for(options, MISPRINT_SAMPLES, MISPRINT_SAMPLES).count;
    feedback_trial misprinted = within;
    misprinted.rule.inflectional_leg = 2.7;
    claim_misprint(book, "14", misprinted, few);
    misprinted = within;
    misprinted.rule.limit_target = fmin;
    claim_misprint(book, "15", misprinted, few);
    claim_published_method(book, within, plan_for(options, PAPER_FEEDBACK, PAPER_FEEDBACK).count);
    claim_demonstration(book, within, plan_for(options, PAPER_FEEDBACK / 4, PAPER_FEEDBACK).count);
    claim_wider_limits(book, within, plan_for(options, WIDER_SAMPLES, WIDER_SAMPLES).count);
    g_free(within.residuals);
}
