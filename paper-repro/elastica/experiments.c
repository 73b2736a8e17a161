#include "paper-repro/elastica/experiments.h"

#include "paper-repro/progress.h"

#include <arcbend/elastica.h>

#define SURVEY_LABEL "residuals in the disc"

enum {
    PROGRESS_STEPS = 20
};

static cloud_point point_of(ab_point at, double value) {
    return (cloud_point){(float)at.x, (float)at.y, (float)value};
}

sample_plan plan_of(const settings *given) {
    return (sample_plan){(uint64_t)setting(given, "seed"), (size_t)setting(given, "samples")};
}

sample_plan plan_for(const repro_options *options, size_t usual, size_t full) {
    return (sample_plan){options->seed, options->is_thinned ? usual / THINNING
                                        : options->is_full  ? full
                                                            : usual};
}

static bool is_same_plan(sample_plan a, sample_plan b) {
    return a.seed == b.seed && a.count == b.count;
}

void sample_all(const char *label, sample_plan plan, sampler *sample, void *context) {
    const size_t count = plan.count;
    for (size_t step = 0; step < PROGRESS_STEPS; step++) {
        show_progress(label, step, PROGRESS_STEPS);
#pragma omp parallel for schedule(guided)
        for (size_t i = count * step / PROGRESS_STEPS; i < count * (step + 1) / PROGRESS_STEPS;
             i++) {
            random_stream r = random_for(plan.seed, label, i);
            sample(i, &r, context);
        }
    }
    show_progress(label, 1, 1);
}

polygon disc_polygon(random_stream *r) {
    ab_point b[4];
    for (int i = 0; i < 4; i++)
        b[i] = in_disc(r);
    /* Random points need none of the care that ab_polygon_of takes. */
    const ab_point chord = minus(b[3], b[0]);
    const ab_point first = minus(b[1], b[0]);
    const ab_point last = minus(b[3], b[2]);
    return (polygon){angle_between(chord, first), angle_between(last, chord),
                     sqrt(dot(first, first) / dot(chord, chord)),
                     sqrt(dot(last, last) / dot(chord, chord))};
}

bool meets_paper_angles(polygon form) {
    return ab_polygon_meets_angles(form, ANGLE_LIMIT, ASYMMETRY_LIMIT);
}

polygon zone_polygon(random_stream *r) {
    for (;;) {
        const ab_point angles = in_square(r, ANGLE_LIMIT);
        polygon form = {angles.x, angles.y, 0, 0};
        const leg_range range = ab_leg_range(ab_polygon_delta(form));
        form.l1 = uniform(r, range.shortest, range.longest);
        form.l2 = uniform(r, range.shortest, range.longest);
        if (ab_polygon_in_zone(form))
            return form;
    }
}

typedef struct {
    bool meets_lengths, in_zone, in_misread_zone;
} disc_finding;

typedef struct {
    cloud_point *points;
    disc_finding *findings;
} disc_draw;

/* With theta2 misread as the forward tangent, which is -b. */
static bool meets_misread_lengths(polygon form) {
    return ab_polygon_meets_lengths(
        form, ab_leg_range((form.b <= 0 ? 1 : -1) * (form.a + form.b) / M_PI));
}

static polygon draw_surveyed(random_stream *r) {
    polygon form = disc_polygon(r);
    while (!meets_paper_angles(form) || ab_polygon_is_crossing(form))
        form = disc_polygon(r);
    return form;
}

polygon surveyed_polygon(uint64_t seed, size_t index) {
    random_stream r = random_for(seed, SURVEY_LABEL, index);
    return draw_surveyed(&r);
}

static void draw_disc_curve(size_t index, random_stream *r, void *context) {
    const disc_draw *draw = context;
    const polygon form = draw_surveyed(r);
    const ab_point corners = ab_polygon_corners(form);
    draw->points[index] = point_of(corners, ab_polygon_residual(form));
    const bool is_best = ab_residual_grade(draw->points[index].value) == AB_GRADE_BEST;
    draw->findings[index] =
        (disc_finding){ab_polygon_meets_lengths(form, ab_leg_range(ab_polygon_delta(form))),
                       is_best && ab_polygon_in_zone(form),
                       is_best && meets_misread_lengths(form) && ab_zone_holds_corners(corners)};
}

const disc_survey *survey_disc(sample_plan plan) {
    static disc_survey survey;
    if (is_same_plan(survey.plan, plan))
        return &survey;
    disc_draw draw = {g_renew(cloud_point, (void *)survey.all.points, plan.count),
                      g_new(disc_finding, plan.count)};
    cloud_point *within = g_renew(cloud_point, (void *)survey.within_lengths.points, plan.count);
    sample_all(SURVEY_LABEL, plan, draw_disc_curve, &draw);
    survey = (disc_survey){
        .plan = plan, .all = {draw.points, plan.count}, .within_lengths = {within, 0}};
    for (size_t i = 0; i < plan.count; i++) {
        survey.best_in_zone += draw.findings[i].in_zone;
        survey.best_in_misread_zone += draw.findings[i].in_misread_zone;
        if (draw.findings[i].meets_lengths)
            within[survey.within_lengths.count++] = draw.points[i];
    }
    g_free(draw.findings);
    return &survey;
}

/* The paper's 80,000 pairs come out as 320 by 250. */
size_t handle_count(sample_plan plan, bool is_second) {
    const size_t first = (size_t)lround(sqrt(1.28 * (double)plan.count));
    return is_second ? plan.count / first : first;
}

/* Sunflower spirals cover a disc evenly with any number of points. The seed turns them. */
cloud_point handle_place(sample_plan plan, bool is_second, size_t index) {
    const double radius = 1.2 * sqrt(((double)index + 0.5) / (double)handle_count(plan, is_second));
    const double angle = (double)index * M_PI * (3 - sqrt(5)) + (double)plan.seed;
    return point_of(
        along(xy(is_second ? 0.7 : 0.3, 0), heading(is_second ? -angle : angle), radius), 0);
}

typedef struct {
    fit_sample sample;
    ab_cubic (*pick)(sample_plan plan, size_t index, random_stream *r);
    ab_fit_goal goal;
    cloud_point *points;
} fit_job;

/* A fit that did not converge still bounds the distance from above. */
static void fit_one(size_t index, random_stream *r, void *context) {
    const fit_job *job = context;
    const ab_cubic curve = job->pick(job->sample.plan, index, r);
    ab_elastica_fit fit;
    ab_cubic_fit(curve, job->goal, &fit);
    job->sample.curves[index] = curve;
    job->points[index] =
        point_of(xy(ab_cubic_residual(curve), job->goal == AB_FIT_H1 ? fit.h1 : fit.l2), 0);
}

static const fit_sample *run_fits(fit_job *job, const char *label, sample_plan plan, size_t count) {
    if (!is_same_plan(job->sample.plan, plan)) {
        job->points = g_renew(cloud_point, job->points, count);
        job->sample =
            (fit_sample){plan, g_renew(ab_cubic, job->sample.curves, count), {job->points, count}};
        sample_all(label, (sample_plan){plan.seed, count}, fit_one, job);
    }
    return &job->sample;
}

static ab_cubic pick_pair(sample_plan plan, size_t index, random_stream *r) {
    const cloud_point first = handle_place(plan, false, index % handle_count(plan, false));
    const cloud_point second = handle_place(plan, true, index / handle_count(plan, false));
    (void)r;
    return (ab_cubic){{0, 0}, {first.x, first.y}, {second.x, second.y}, {1, 0}};
}

const fit_sample *fit_pairs(sample_plan plan) {
    static fit_job job = {.pick = pick_pair, .goal = AB_FIT_L2};
    return run_fits(&job, "fits of handle pairs", plan,
                    handle_count(plan, false) * handle_count(plan, true));
}

static ab_cubic pick_in_disc(sample_plan plan, size_t index, random_stream *r) {
    polygon form = disc_polygon(r);
    (void)plan;
    (void)index;
    while (!(ab_polygon_residual(form) < 0.52))
        form = disc_polygon(r);
    return ab_polygon_cubic(form);
}

const fit_sample *fit_disc(sample_plan plan) {
    static fit_job job = {.pick = pick_in_disc, .goal = AB_FIT_L2};
    return run_fits(&job, "fits in the disc", plan, plan.count);
}

static ab_cubic pick_in_zone(sample_plan plan, size_t index, random_stream *r) {
    (void)plan;
    (void)index;
    return ab_polygon_cubic(zone_polygon(r));
}

const fit_sample *fit_zone(sample_plan plan, bool in_h1) {
    static fit_job jobs[] = {{.pick = pick_in_zone, .goal = AB_FIT_L2},
                             {.pick = pick_in_zone, .goal = AB_FIT_H1}};
    return run_fits(&jobs[in_h1], "fits in the zone", plan, plan.count);
}

GArray *distances_near(cloud fits, double residual, double reach) {
    GArray *distances = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t i = 0; i < fits.count; i++) {
        const double gap = fits.points[i].y;
        if (fabs(fits.points[i].x - residual) <= reach)
            g_array_append_val(distances, gap);
    }
    return distances;
}

estimate median_distance(cloud fits, double residual) {
    GArray *near = distances_near(fits, residual, 0.02);
    const estimate median = quantile_of((void *)near->data, near->len, 0.5);
    g_array_free(near, TRUE);
    return median;
}
