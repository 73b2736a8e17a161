#include "paper-repro/elastica/sampled.h"

#include "paper-repro/elastica/experiments.h"
#include "paper-repro/elastica/regions.h"

/* clang-format off */
#define SAMPLE_PARAMETERS(usual, full, most) \
    {"seed", "1", "of the sample", 1, 1, 1, 0, MAX_SEED, true, NULL}, \
    {"samples", usual, "how many curves", 1, 1, 1, 100, most, true, full}
/* clang-format on */

#define PAIR_PARAMETERS SAMPLE_PARAMETERS("3200", "80000", 1e6)

/* Free its points. */
static cloud handle_cloud(sample_plan plan, bool is_second) {
    const size_t count = handle_count(plan, is_second);
    cloud_point *places = g_new(cloud_point, count);
    for (size_t i = 0; i < count; i++)
        places[i] = handle_place(plan, is_second, i);
    return (cloud){places, count};
}

static ab_point farthest_towards(cloud places, ab_point way) {
    ab_point farthest = NO_POINT;
    for (size_t i = 0; i < places.count; i++) {
        const ab_point place = {places.points[i].x, places.points[i].y};
        farthest = dot(place, way) <= dot(farthest, way) ? farthest : place;
    }
    return farthest;
}

static void show_sample_space(sheet *page, const settings *given) {
    const cloud first = handle_cloud(plan_of(given), false);
    const cloud second = handle_cloud(plan_of(given), true);
    draw_sample_space(page, first, second,
                      (ab_cubic){{0, 0},
                                 farthest_towards(first, xy(-1, 1)),
                                 farthest_towards(second, xy(1, 1)),
                                 {1, 0}});
    g_free((void *)first.points);
    g_free((void *)second.points);
}

const figure sample_space = {show_sample_space, {PAIR_PARAMETERS}};

static void show_distances(sheet *page, const settings *given) {
    const cloud fits = fit_pairs(plan_of(given))->fits;
    ab_point trend[19];
    size_t count = 0;
    for (size_t i = 0; i < COUNT(trend); i++) {
        const double residual = (double)(i + 1) / 20;
        trend[count] = xy(residual, median_distance(fits, residual).value);
        count += isnan(trend[count].y) ? 0 : 1;
    }
    draw_distance_against_residual(page, fits, trend, count);
}

const figure distance_scatter = {show_distances, {PAIR_PARAMETERS}};

static void show_constraints(sheet *page, const settings *given) {
    const sample_plan plan = plan_of(given);
    cloud_point *places = g_new(cloud_point, 2 * plan.count);
    for (size_t i = 0; i < plan.count; i++) {
        const ab_cubic curve = ab_polygon_cubic(surveyed_polygon(plan.seed, i));
        places[i] = (cloud_point){(float)curve.b1.x, (float)curve.b1.y, 0};
        places[plan.count + i] = (cloud_point){(float)curve.b2.x, (float)curve.b2.y, 0};
    }
    draw_angle_constraints(page, (cloud){places, plan.count},
                           (cloud){places + plan.count, plan.count});
    g_free(places);
}

const figure angle_constraints = {show_constraints, {SAMPLE_PARAMETERS("6000", NULL, 1e6)}};

static void show_corners(sheet *page, const settings *given) {
    const disc_survey *survey = survey_disc(plan_of(given));
    draw_corner_scatter(page, survey->all, survey->within_lengths);
}

const figure corner_scatter = {show_corners, {SAMPLE_PARAMETERS("2500000", "4330509", 2e7)}};

static void show_regions(sheet *page, const settings *given) {
    const region_outline region_m = trace_region(false);
    const region_outline region_n = trace_region(true);
    (void)given;
    draw_projection_regions(page, &region_m, &region_n);
}

const figure projection_regions = {.draw = show_regions};

static void show_zone_fits(sheet *page, const settings *given) {
    draw_zone_fits(page, fit_zone(plan_of(given), false)->fits,
                   fit_zone(plan_of(given), true)->fits);
}

const figure zone_fits = {show_zone_fits, {SAMPLE_PARAMETERS("4000", "38826", 1e6)}};

static table build_grade_table(const settings *given, const repro_options *options) {
    static const struct {
        const char *name;
        double limit, printed;
    } grades[] = {{"best", 0.22, 0.003}, {"good", 0.4, 0.007}, {"borderline", 0.5, 0.01}};
    table t =
        table_new("grade|largest\n$e_λ$|$L^2$,\nprinted|$L^2$,\nour median|standard\nerror|curves");
    (void)options;
    for (size_t i = 0; i < COUNT(grades); i++) {
        const estimate median = median_distance(fit_disc(plan_of(given))->fits, grades[i].limit);
        table_text(&t, grades[i].name);
        table_fixed(&t, grades[i].limit, 2);
        table_fixed(&t, grades[i].printed, 3);
        table_fixed(&t, median.value, 4);
        table_fixed(&t, median.error, 4);
        table_fixed(&t, (double)median.samples, 0);
    }
    return t;
}

const tabulation grade_table = {build_grade_table, {SAMPLE_PARAMETERS("3000", "10000", 1e6)}};
