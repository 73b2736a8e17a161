/* The figures of samples and of regions. A cloud must be the very sample that the claims read, and
 * some of its points are computed again by a reference. */
#include "paper-repro/elastica/checks.h"

#include "paper-repro/elastica/experiments.h"
#include "paper-repro/inspection/shapes.h"
#include "validate/reference/elastica.h"
#include "validate/reference/referee.h"
#include "validate/reference/zone.h"

#include <gsl/gsl_sort_double.h>
#include <string.h>

enum {
    RECOMPUTED = 12,
    REGION_SCAN = 4000,
    REGION_CUTS = 41
};

static bool is_thinned_copy(const panel_record *frame, const series *drawn, const void *expected) {
    const cloud *whole = expected;
    bool is_same = drawn->kind == SERIES_CLOUD && drawn->total == whole->count;
    const bool has_values = g_strcmp0(frame->colours.label, "residual $e_λ$") == 0;
    for (size_t i = 0; i < drawn->count && is_same; i++) {
        const cloud_point point = whole->points[i * (whole->count - 1) / MAX(drawn->count - 1, 1)];
        is_same = same_point(drawn->points[i], xy(point.x, point.y)) &&
                  (!has_values || drawn->values[i] == point.value);
    }
    return is_same;
}

/* Fermat's spiral, with the golden angle between neighbours. */
static ab_point spiral_place(size_t index, size_t count, bool is_second, double turn) {
    const ab_point way = heading(turn + (double)index * 2 * M_PI / pow((1 + sqrt(5)) / 2, 2));
    const double radius = 1.2 * sqrt((2 * (double)index + 1) / (2 * (double)count));
    return is_second ? xy(0.7 + radius * way.x, -radius * way.y)
                     : xy(0.3 + radius * way.x, radius * way.y);
}

/* Returns the place that is highest, and farthest out to its own side. */
static ab_point expect_places(inspection *in, sample_plan plan, bool is_second) {
    const size_t count = handle_count(plan, is_second);
    const ab_point outwards = {is_second ? 1 : -1, 1};
    ab_point *places = g_new(ab_point, count);
    ab_point farthest = spiral_place(0, count, is_second, (double)plan.seed);
    for (size_t i = 0; i < count; i++) {
        places[i] = spiral_place(i, count, is_second, (double)plan.seed);
        farthest = dot(places[i], outwards) > dot(farthest, outwards) ? places[i] : farthest;
    }
    expect_points(in, is_second ? "places of $p_2$" : "places of $p_1$",
                  (point_run){places, count});
    g_free(places);
    return farthest;
}

void check_sample_space(inspection *in, const settings *given) {
    next_panel(in);
    expect_plane(in);
    const ab_point first = expect_places(in, plan_of(given), false);
    const ab_point second = expect_places(in, plan_of(given), true);
    const ab_segment example = as_segment((ab_cubic){{0, 0}, first, second, {1, 0}});
    expect_segment(in, "one curve", example);
    expect_controls(in, "its polygon", example);
}

/* Simpson's rule loses its digits on a curve that nearly has a cusp, so those are passed over. */
static bool fits_are_true(const fit_sample *sample, bool in_h1) {
    for (size_t k = 0; k < RECOMPUTED; k++) {
        const size_t i = k * sample->fits.count / RECOMPUTED;
        const cloud_point point = sample->fits.points[i];
        ab_elastica_fit fit;
        ab_cubic_fit(sample->curves[i], in_h1 ? AB_FIT_H1 : AB_FIT_L2, &fit);
        const ab_point distances = fit_distances(sample->curves[i], fit.curve);
        if (!(fabs(referee_residual(sample->curves[i]) - point.x) < 1e-6) ||
            (point.x < 0.7 && !(fabs((in_h1 ? distances.y : distances.x) / point.y - 1) < 2e-3)))
            return false;
    }
    return true;
}

static void expect_fits(inspection *in, const fit_sample *sample, bool in_h1) {
    expect_axes(in, "residual $e_λ$", in_h1 ? "$H^1$ distance" : "$L^2$ distance");
    expect_series(in, "fits", is_thinned_copy, &sample->fits);
    if (is_in_doubt(in, "fits"))
        require(in, fits_are_true(sample, in_h1),
                "a point is not its curve's residual and distance");
}

typedef struct {
    double median, count;
} window;

static window window_at(cloud fits, double residual) {
    double *distances = g_new(double, fits.count);
    size_t count = 0;
    for (size_t i = 0; i < fits.count; i++)
        if (fabs(fits.points[i].x - residual) <= 0.02)
            distances[count++] = fits.points[i].y;
    gsl_sort(distances, 1, count);
    const window found = {count > 0 ? distances[count / 2] : NAN, (double)count};
    g_free(distances);
    return found;
}

void check_distance_scatter(inspection *in, const settings *given) {
    const fit_sample *sample = fit_pairs(plan_of(given));
    ab_point trend[19];
    size_t count = 0;
    for (size_t i = 1; i <= COUNT(trend); i++) {
        trend[count] = xy((double)i / 20, window_at(sample->fits, (double)i / 20).median);
        count += isnan(trend[count].y) ? 0 : 1;
    }
    next_panel(in);
    expect_fits(in, sample, false);
    expect_points(in, "running median", (point_run){trend, count});
    expect_points(in, "the printed grades", POINTS({0.22, 0.003}, {0.4, 0.007}, {0.5, 0.01}));
}

void check_grade_table(cell_reader *in, const settings *given) {
    static const char *const names[] = {"best", "good", "borderline"};
    static const ab_point printed[] = {{0.22, 0.003}, {0.4, 0.007}, {0.5, 0.01}};
    const fit_sample *sample = fit_disc(plan_of(given));
    expect_texts(in,
                 "grade|largest\n$e_λ$|$L^2$,\nprinted|$L^2$,\nour median|standard\nerror|curves");
    for (size_t i = 0; i < COUNT(names); i++) {
        const window found = window_at(sample->fits, printed[i].x);
        expect_texts(in, names[i]);
        expect_number(in, printed[i].x, 0);
        expect_number(in, printed[i].y, 0);
        expect_number(in, found.median, 1e-12);
        expect_number(in, median_distance(sample->fits, printed[i].x).error, 0);
        expect_number(in, found.count, 0);
    }
    if (!in->fault && !fits_are_true(sample, false))
        in->fault = g_strdup("A point of the sample is not its curve's residual and distance.");
}

void check_zone_fits(inspection *in, const settings *given) {
    for (int in_h1 = 0; in_h1 < 2; in_h1++) {
        const fit_sample *sample = fit_zone(plan_of(given), in_h1);
        size_t outside = 0;
        if (!next_panel(in))
            continue;
        for (size_t i = 0; i < sample->fits.count; i++)
            outside += !form_is_in_zone(legs_of_cubic(sample->curves[i]));
        /* The library's boundary is a polygon of 512 edges. */
        require(in, outside <= 1 + sample->fits.count / 1000, "the curves are not in the zone");
        expect_title(in, in_h1 ? "best in $H^1$" : "best in $L^2$");
        expect_fits(in, sample, in_h1);
        if (!in_h1)
            expect_line(in, "0.007, the limit of a good curve", xy(0, 0.007), xy(1, 0));
    }
}

/* An end, and the middle of the third of a turn that its leg may not point into. */
static bool is_excluded_sector(const panel_record *frame, const series *drawn,
                               const void *expected) {
    const ab_point *end = expected;
    const ab_point *p = drawn->points;
    const size_t last = drawn->count - 1;
    (void)frame;
    return last > 1 && distance(p[0], end[0]) < 1e-9 &&
           fabs(distance(p[0], p[last / 2]) - SECTOR_RADIUS) < 1e-9 &&
           fabs(angle_between(minus(p[1], p[0]), end[1]) - M_PI / 3) < 1e-9 &&
           fabs(angle_between(end[1], minus(p[last], p[0])) - M_PI / 3) < 1e-9;
}

static leg_form form_of(polygon p) {
    return (leg_form){{p.a, p.b}, {p.l1, p.l2}};
}

static void check_angles(inspection *in) {
    const leg_form form = form_of(ANGLES_EXAMPLE);
    const ab_cubic c = cubic_on_legs(form);
    expect_title(in, "the angles");
    expect_plane(in);
    expect_controls(in, "control polygon", as_segment(c));
    expect_series(in, "excluded directions", is_excluded_sector, (ab_point[]){c.b0, {-1, 0}});
    expect_series(in, "excluded directions", is_excluded_sector, (ab_point[]){c.b3, {1, 0}});
    expect_angle(in, "$β_1$", c.b0, xy(form.angles.x, M_PI));
    expect_angle(in, "$β_2$", c.b3, xy(0, M_PI - form.angles.y));
    expect_angle(in, "$φ_1$", c.b1, xy(form.angles.x - M_PI, angle_of(minus(c.b2, c.b1))));
    expect_angle(in, "$φ_2$", c.b2, xy(angle_of(minus(c.b2, c.b1)) - M_PI, -form.angles.y));
}

static bool is_surveyed(leg_form form) {
    return !broken_angle_constraint(form) && !polygon_crosses(form);
}

static void check_handles(inspection *in, sample_plan plan, bool are_second) {
    cloud_point *places = g_new(cloud_point, plan.count);
    for (size_t i = 0; i < plan.count; i++) {
        const leg_form form = form_of(surveyed_polygon(plan.seed, i));
        const ab_point at = are_second ? cubic_on_legs(form).b2 : cubic_on_legs(form).b1;
        require(in, is_surveyed(form), "a curve breaks the constraints");
        places[i] = (cloud_point){(float)at.x, (float)at.y, 0};
    }
    expect_title(in, are_second ? "$p_2$" : "$p_1$");
    expect_plane(in);
    expect_series(in, are_second ? "places of $p_2$" : "places of $p_1$", is_thinned_copy,
                  &(cloud){places, plan.count});
    expect_points(in, "ends", POINTS({0, 0}, {1, 0}));
    g_free(places);
}

void check_angle_constraints(inspection *in, const settings *given) {
    if (next_panel(in))
        check_angles(in);
    for (int k = 0; k < 2; k++)
        if (next_panel(in))
            check_handles(in, plan_of(given), k);
}

static ab_point boundary_point(double s, const void *unused) {
    (void)unused;
    return zone_edge(s);
}

static void expect_corner_plane(inspection *in) {
    expect_axes(in, "$φ_1$", "$φ_2$");
    expect_curve(in, "boundary of Π", boundary_point, NULL, xy(0, 16));
}

/* The first curves of the survey must come in order, with only those left out that should be. */
static bool corners_are_true(cloud shown, uint64_t seed, bool keeps_to_legs) {
    for (size_t i = 0, seen = 0; seen < MIN(shown.count, 4 * (size_t)RECOMPUTED); i++) {
        const leg_form form = form_of(surveyed_polygon(seed, i));
        if (keeps_to_legs && !legs_are_within_bounds(form))
            continue;
        const cloud_point point = shown.points[seen++];
        if (!is_surveyed(form) || !(distance(corner_angles(form), xy(point.x, point.y)) < 1e-5) ||
            !(fabs(referee_residual(cubic_on_legs(form)) - point.value) < 1e-6))
            return false;
    }
    return true;
}

/* A few curves fall between the true boundary and the library's polygon. */
static void expect_count(inspection *in, const char *before, size_t count) {
    const char *place = in->frame->title ? strstr(in->frame->title, before) : NULL;
    require(in,
            place && fabs(g_ascii_strtod(place + strlen(before), NULL) - (double)count) <=
                         2 + 5e-4 * (double)count,
            "the title should have “%s%zu”", before, count);
}

static void expect_counts(inspection *in, cloud shown) {
    size_t counts[] = {0, 0, 0};
    for (const cloud_point *point = shown.points; point < shown.points + shown.count; point++) {
        const bool is_inside = corners_are_in_zone(xy(point->x, point->y));
        counts[0] += is_inside;
        counts[1] += is_inside && point->value <= 0.22;
        counts[2] += is_inside && point->value > 0.4;
    }
    expect_count(in, "$n$ = ", shown.count);
    expect_count(in, "in Π: ", counts[0]);
    expect_count(in, "with ", counts[1]);
    expect_count(in, "best, ", counts[2]);
}

void check_corner_scatter(inspection *in, const settings *given) {
    const disc_survey *survey = survey_disc(plan_of(given));
    const leg_form counterexample = legs_of_cubic(ZONE_COUNTEREXAMPLE);
    for (int keeps_to_legs = 0; keeps_to_legs < 2; keeps_to_legs++) {
        const cloud shown = keeps_to_legs ? survey->within_lengths : survey->all;
        if (!next_panel(in))
            continue;
        expect_corner_plane(in);
        expect_series(in, "curves", is_thinned_copy, &shown);
        require(in, corners_are_true(shown, plan_of(given).seed, keeps_to_legs),
                "a point is not its curve's corners and residual");
        expect_counts(in, shown);
    }
    require(in, form_is_in_zone(counterexample), "the counterexample is not in the zone");
    expect_points(in,
                  named(in, "found by search: a curve in Π with $e_λ$ = %.4f",
                        referee_residual(ZONE_COUNTEREXAMPLE)),
                  POINTS(corner_angles(counterexample)));
}

/* The least and the greatest |phi1 - phi2| / 2 of a region where (phi1 + phi2) / 2 is `middle`. In
 * M both legs are Lmin. In N the one at the sharper corner is, and the other is Lmax. */
static ab_point offsets_at(double middle, bool is_n) {
    ab_point range = NO_POINT;
    for (int i = 0; i <= REGION_SCAN; i++) {
        const double half_gap = 0.2 * M_PI * (2.0 * i / REGION_SCAN - 1);
        leg_form form = {.angles = {M_PI - middle + half_gap, M_PI - middle - half_gap}};
        form.legs = xy(leg_bounds(form).x, is_n ? leg_bounds(form).y : leg_bounds(form).x);
        const ab_point turns = minus(corner_angles(form), xy(M_PI, M_PI));
        if (is_surveyed(form) && polygon_inflects(form) != is_n &&
            (!is_n || fabs(turns.x) > fabs(turns.y)))
            range = xy(fmin(range.x, fabs(turns.x - turns.y) / 2),
                       fmax(range.y, fabs(turns.x - turns.y) / 2));
    }
    return range;
}

typedef struct {
    bool is_n;
    double side;
} half_region;

/* Some of its corners must be on the region's edge, and it must hold the region's middle. */
static bool fills_region(const panel_record *frame, const series *drawn, const void *expected) {
    const half_region *half = expected;
    (void)frame;
    for (size_t i = 0; i < REGION_CUTS; i++) {
        const ab_point corner =
            drawn->points[(2 * i + 1) * drawn->count / (2 * (size_t)REGION_CUTS)];
        const ab_point range = offsets_at((corner.x + corner.y) / 2, half->is_n);
        const double offset = half->side * (corner.x - corner.y) / 2;
        if (!(fmin(fabs(offset - range.x), fabs(offset - range.y)) < 0.003))
            return false;
        const double middle = 2 * M_PI * ((double)i + 0.3) / REGION_CUTS;
        const ab_point across = offsets_at(middle, half->is_n);
        const ab_point inner =
            along(xy(middle, middle), xy(1, -1), half->side * (across.x + across.y) / 2);
        if (across.y - across.x > 0.02 && !is_in_polygon(drawn->points, drawn->count, inner))
            return false;
    }
    return true;
}

static void check_corner_motion(inspection *in) {
    expect_title(in, "the motion of the corners");
    expect_corner_plane(in);
    expect_points(in, "$φ_1 = φ_2$", POINTS({0, 0}, {2 * M_PI, 2 * M_PI}));
    for (int side = -1; side <= 1; side += 2) {
        expect_series(in, "region $M$", fills_region, &(half_region){false, side});
        expect_series(in, "region $N$", fills_region, &(half_region){true, side});
        for (int i = -1; i <= 1; i++)
            expect_arrow(
                in, "motion",
                along(xy(M_PI + 1.1 * i, M_PI + 1.1 * i), xy(side, -side), i ? 1.75 : 2.85),
                xy(-side, side));
    }
}

static void check_polygon_motion(inspection *in) {
    const ab_segment before = as_segment(cubic_on_legs(form_of(MOTION_EXAMPLE)));
    const ab_segment after =
        as_segment(cubic_on_legs(projected_by_geometry(form_of(MOTION_EXAMPLE))));
    expect_title(in, "the motion on a polygon");
    expect_plane(in);
    expect_controls(in, "before", before);
    expect_controls(in, "after", after);
    for (int i = 1; i <= 2; i++) {
        const ab_point aside = {i == 1 ? -ARROW_ASIDE : ARROW_ASIDE, 0};
        expect_points(in, "motion", POINTS(plus(before.b[i], aside), plus(after.b[i], aside)));
    }
    for (int i = 0; i < 4; i++)
        expect_label(in, named(in, "$p_%d$", i), before.b[i]);
}

void check_projection_regions(inspection *in, const settings *given) {
    (void)given;
    if (next_panel(in))
        check_corner_motion(in);
    if (next_panel(in))
        check_polygon_motion(in);
}
