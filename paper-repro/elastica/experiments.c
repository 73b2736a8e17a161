#include "paper-repro/elastica/experiments.h"

#include "paper-repro/progress.h"

#include <arcbend/elastica.h>

enum {
    PROGRESS_STEPS = 20,
    THINNING = 25,
    HANDLES_SHOWN = 6000
};

/* Results last as long as the program. */
typedef struct {
    cloud_point *points;
    size_t count;
} store;

static cloud cloud_of(store s) {
    return (cloud){s.points, s.count};
}
static store new_store(size_t count) {
    return (store){g_new(cloud_point, count), count};
}
static cloud_point point_of(ab_point at, double value) {
    return (cloud_point){(float)at.x, (float)at.y, (float)value};
}

size_t sample_size(const repro_options *options, size_t usual, size_t full) {
    return options->is_thinned ? usual / THINNING : options->is_full ? full : usual;
}

void sample_all(const char *label, size_t count, sampler *sample, void *context) {
    for (size_t step = 0; step < PROGRESS_STEPS; step++) {
        show_progress(label, step, PROGRESS_STEPS);
#pragma omp parallel for schedule(guided)
        for (size_t i = count * step / PROGRESS_STEPS; i < count * (step + 1) / PROGRESS_STEPS;
             i++) {
            random_stream r = random_for(1, label, i);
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
    bool is_best, is_bad, meets_lengths, in_zone, in_misread_zone;
} disc_finding;

typedef struct {
    store shown, handles[2]; /* the first of the curves */
    disc_finding *findings;
} disc_draw;

/* With theta2 misread as the forward tangent, which is -b. */
static bool meets_misread_lengths(polygon form) {
    return ab_polygon_meets_lengths(
        form, ab_leg_range((form.b <= 0 ? 1 : -1) * (form.a + form.b) / M_PI));
}

static void draw_disc_curve(size_t index, random_stream *r, void *context) {
    const disc_draw *draw = context;
    polygon form = disc_polygon(r);
    while (!meets_paper_angles(form) || ab_polygon_is_crossing(form))
        form = disc_polygon(r);
    const double residual = ab_polygon_residual(form);
    disc_finding *found = &draw->findings[index];
    *found = (disc_finding){.is_best = ab_residual_grade(residual) == AB_GRADE_BEST,
                            .is_bad = ab_residual_grade(residual) > AB_GRADE_GOOD};
    if (found->is_best) {
        found->in_zone = ab_polygon_in_zone(form);
        found->in_misread_zone =
            meets_misread_lengths(form) && ab_zone_holds_corners(ab_polygon_corners(form));
    }
    if (index < draw->shown.count) {
        draw->shown.points[index] = point_of(ab_polygon_corners(form), residual);
        found->meets_lengths = ab_polygon_meets_lengths(form, ab_leg_range(ab_polygon_delta(form)));
    }
    if (index < HANDLES_SHOWN) {
        draw->handles[0].points[index] = point_of(ab_polygon_cubic(form).b1, 0);
        draw->handles[1].points[index] = point_of(ab_polygon_cubic(form).b2, 0);
    }
}

const disc_survey *survey_disc(const repro_options *options) {
    static disc_survey survey;
    if (survey.count > 0)
        return &survey;
    survey.count = sample_size(options, 2500000, PAPER_SURVEY);
    disc_draw draw = {new_store(sample_size(options, 400000, PAPER_SURVEY)),
                      {new_store(HANDLES_SHOWN), new_store(HANDLES_SHOWN)},
                      g_new(disc_finding, survey.count)};
    store within = {g_new(cloud_point, draw.shown.count), 0};
    sample_all("residuals in the disc", survey.count, draw_disc_curve, &draw);
    for (size_t i = 0; i < survey.count; i++) {
        const disc_finding found = draw.findings[i];
        survey.best += found.is_best;
        survey.bad += found.is_bad;
        survey.best_in_zone += found.in_zone;
        survey.best_in_misread_zone += found.in_misread_zone;
        if (found.meets_lengths)
            within.points[within.count++] = draw.shown.points[i];
    }
    survey.shown = cloud_of(draw.shown);
    survey.within_lengths = cloud_of(within);
    survey.first_handles = cloud_of(draw.handles[0]);
    survey.second_handles = cloud_of(draw.handles[1]);
    g_free(draw.findings);
    return &survey;
}

/* Sunflower spirals cover a disc evenly with any number of points. */
cloud pair_handles(const repro_options *options, bool are_second) {
    static store sets[2];
    store *set = &sets[are_second];
    if (set->count == 0) {
        *set = new_store(are_second         ? sample_size(options, 50, 250)
                         : options->is_full ? PAPER_PAIRS / 250
                                            : 64);
        for (size_t i = 0; i < set->count; i++) {
            const double radius = 1.2 * sqrt(((double)i + 0.5) / (double)set->count);
            const double angle = (double)i * M_PI * (3 - sqrt(5)) + 1;
            set->points[i] = point_of(
                along(xy(are_second ? 0.7 : 0.3, 0), heading(are_second ? -angle : angle), radius),
                0);
        }
    }
    return cloud_of(*set);
}

/* A fit that did not converge still bounds the distance from above. */
static cloud_point fitted(ab_cubic curve, ab_fit_goal goal) {
    ab_elastica_fit fit;
    ab_cubic_fit(curve, goal, &fit);
    return point_of(xy(ab_cubic_residual(curve), goal == AB_FIT_H1 ? fit.h1 : fit.l2), 0);
}

typedef struct {
    store fits;
    cloud handles[2];
    ab_fit_goal goal;
} fit_job;

static cloud run_fits(fit_job *job, const char *label, size_t count, sampler *sample) {
    if (job->fits.count == 0) {
        job->fits = new_store(count);
        sample_all(label, count, sample, job);
    }
    return cloud_of(job->fits);
}

static void fit_pair(size_t index, random_stream *r, void *context) {
    (void)r;
    const fit_job *job = context;
    const cloud_point first = job->handles[0].points[index % job->handles[0].count];
    const cloud_point second = job->handles[1].points[index / job->handles[0].count];
    job->fits.points[index] =
        fitted((ab_cubic){{0, 0}, {first.x, first.y}, {second.x, second.y}, {1, 0}}, AB_FIT_L2);
}

cloud fit_pairs(const repro_options *options) {
    static fit_job job;
    job.handles[0] = pair_handles(options, false);
    job.handles[1] = pair_handles(options, true);
    return run_fits(&job, "fits of handle pairs", job.handles[0].count * job.handles[1].count,
                    fit_pair);
}

static void fit_disc_curve(size_t index, random_stream *r, void *context) {
    polygon form = disc_polygon(r);
    while (!(ab_polygon_residual(form) < 0.52))
        form = disc_polygon(r);
    ((const fit_job *)context)->fits.points[index] = fitted(ab_polygon_cubic(form), AB_FIT_L2);
}

cloud fit_disc(const repro_options *options) {
    static fit_job job;
    return run_fits(&job, "fits in the disc", sample_size(options, 3000, 10000), fit_disc_curve);
}

static void fit_zone_curve(size_t index, random_stream *r, void *context) {
    const fit_job *job = context;
    job->fits.points[index] = fitted(ab_polygon_cubic(zone_polygon(r)), job->goal);
}

cloud fit_zone(const repro_options *options, bool in_h1) {
    static fit_job jobs[] = {{.goal = AB_FIT_L2}, {.goal = AB_FIT_H1}};
    return run_fits(&jobs[in_h1], "fits in the zone", sample_size(options, 4000, PAPER_ZONE_FITS),
                    fit_zone_curve);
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
