/* Figures of samples and of the zone. */
#include "figures/elastica/figures.h"

#include "figures/shapes.h"
#include "lib/elastica/projection.h"

#define RESIDUAL_AXIS(high) ((axis){0, high, "residual $e_λ$", false})
#define FIRST_HANDLES dots(RED, DISC, "places of $p_1$")
#define SECOND_HANDLES dots(BLUE, DISC, "places of $p_2$")

/* A larger sample gets smaller dots. */
static double dot_radius(cloud sample) {
    return clamp(55 / sqrt((double)sample.count), 0.15, 1.1);
}

static void draw_cloud(const panel *p, cloud sample, style look) {
    plot_cloud(p, sample.points, sample.count, dot_radius(sample), look);
}

static void draw_fits(const panel *p, cloud sample) {
    plot_density(p, sample.points, sample.count, dot_radius(sample), "_fits");
}

static void draw_places(const panel *p, cloud places, style look) {
    ab_point *points = g_new(ab_point, places.count);
    for (size_t i = 0; i < places.count; i++)
        points[i] = xy(places.points[i].x, places.points[i].y);
    look.width = 1.2;
    plot_markers(p, points, places.count, look);
    g_free(points);
}

/* With a little to spare. */
static double highest_of(cloud sample, double least) {
    for (size_t i = 0; i < sample.count; i++)
        least = larger(1.02 * sample.points[i].y, least);
    return least;
}

void draw_sample_space(sheet *page, cloud first_handles, cloud second_handles, ab_cubic example) {
    const panel p = open_fitted(page, COLUMN_WIDTH, plane(-1, 2, -1.28, 1.28, NULL));
    draw_places(&p, first_handles, FIRST_HANDLES);
    draw_places(&p, second_handles, dots(BLUE, CROSS, SECOND_HANDLES.label));
    draw_cubic(&p, example, pen(BLACK, BOLD, SOLID, "one curve"));
    draw_controls(&p, ab_cubic_segment(example), pen(BLACK, 0.8, DASHED, "its polygon"));
}

void draw_distance_against_residual(sheet *page, cloud fits, const ab_point *trend,
                                    size_t trend_count) {
    sheet_layout(page, COLUMN_WIDTH, 245, 1, 1);
    const panel p =
        panel_open(page, (panel_spec){.x = RESIDUAL_AXIS(1),
                                      .y = {1e-4, 0.2, "$L^2$ distance", true},
                                      .colours = {0, 1, "density, relative to the most", false}});
    draw_fits(&p, fits);
    plot_line(&p, trend, trend_count, pen(RED, BOLD, SOLID, "running median"));
    plot_markers(&p, (ab_point[]){{0.22, 0.003}, {0.4, 0.007}, {0.5, 0.01}}, 3,
                 (style){BLACK, 2.6, SOLID, "the printed grades", RING});
}

static void draw_corner_angle(const panel *p, ab_point at, double start, double sweep,
                              const char *name) {
    draw_arc(p, at, 0.13, start, start + sweep,
             pen(BLACK, THIN, SOLID, worded(p->page, "_%s", name)));
    const double middle = start + sweep * (fabs(sweep) > 1.9 && at.y == 0 ? 0.75 : 0.5);
    plot_label(p, along(at, heading(middle), 0.13), middle / DEGREE, name, BLACK);
}

static void draw_excluded_sector(const panel *p, ab_point end, double middle) {
    ab_point fan[66] = {end};
    for (int i = 0; i <= 64; i++)
        fan[i + 1] =
            along(end, heading(middle + (M_PI - ANGLE_LIMIT) * (i / 32.0 - 1)), SECTOR_RADIUS);
    plot_fill(p, fan, COUNT(fan), (style){PALE_GREY, 3.5, SOLID, "excluded directions", SQUARE});
    plot_edge(p, end, along(end, heading(middle), SECTOR_RADIUS), pen(GREY, THIN, SOLID, NULL));
}

void draw_angle_constraints(sheet *page, cloud first_handles, cloud second_handles) {
    const polygon form = ANGLES_EXAMPLE;
    const ab_cubic curve = ab_polygon_cubic(form);
    const ab_point corners = ab_polygon_corners(form);
    sheet_layout(page, PAGE_WIDTH, 165, 1, 3);
    const panel p = panel_open(page, bare_plane(-0.47, 1.47, -0.5, 0.95, "the angles"));
    draw_excluded_sector(&p, curve.b0, M_PI);
    draw_excluded_sector(&p, curve.b3, 0);
    draw_controls(&p, ab_cubic_segment(curve), pen(BLACK, 0.9, SOLID, "_control polygon"));
    draw_corner_angle(&p, curve.b0, M_PI, form.a - M_PI, "$β_1$");
    draw_corner_angle(&p, curve.b3, 0, M_PI - form.b, "$β_2$");
    draw_corner_angle(&p, curve.b1, form.a + M_PI, corners.x, "$φ_1$");
    draw_corner_angle(&p, curve.b2, -form.b, -corners.y, "$φ_2$");
    for (int k = 0; k < 2; k++) {
        const panel places = panel_open(page, plane(-2.6, 3.6, -3.1, 3.1, k ? "$p_2$" : "$p_1$"));
        draw_cloud(&places, k ? second_handles : first_handles, k ? SECOND_HANDLES : FIRST_HANDLES);
        plot_markers(&places, (ab_point[]){{0, 0}, {1, 0}}, 2, dots(BLACK, RING, "ends"));
    }
}

static ab_point boundary_point(double s, const void *unused) {
    (void)unused;
    return ab_zone_boundary(s);
}

static panel open_corner_plane(sheet *page, const char *title, bool has_colours) {
    return panel_open(page, (panel_spec){.x = {0, 2 * M_PI, "$φ_1$", false},
                                         .y = {0, 2 * M_PI, "$φ_2$", false},
                                         .title = title,
                                         .is_equal = true,
                                         .colours = has_colours ? RESIDUAL_AXIS(1) : (axis){0}});
}

static void draw_zone(const panel *p, unsigned colour) {
    plot_curve(p, boundary_point, NULL, 0, ZONE_KNOTS, pen(colour, 0, SOLID, "boundary of Π"));
}

static void mark_counterexample(const panel *p) {
    polygon form;
    char label[64];
    ab_polygon_of(ZONE_COUNTEREXAMPLE, &form);
    g_snprintf(label, sizeof label, "found by search: a curve in Π with $e_λ$ = %.4f",
               ab_cubic_residual(ZONE_COUNTEREXAMPLE));
    plot_marker(p, ab_polygon_corners(form), dots(BLACK, RING, label));
}

static const char *count_inside(sheet *page, cloud sample, const char *limits) {
    size_t counts[3] = {0, 0, 0};
    for (size_t i = 0; i < sample.count; i++) {
        const cloud_point point = sample.points[i];
        if (!ab_zone_holds_corners(xy(point.x, point.y)))
            continue;
        counts[0]++;
        counts[1] += ab_residual_grade(point.value) == AB_GRADE_BEST;
        counts[2] += ab_residual_grade(point.value) > AB_GRADE_GOOD;
    }
    return worded(page, "%s: $n$ = %zu\nin Π: %zu, with %zu best, %zu bad", limits, sample.count,
                  counts[0], counts[1], counts[2]);
}

void draw_corner_scatter(sheet *page, cloud all, cloud within_lengths) {
    page->title_lines = MAX(page->title_lines, 2);
    sheet_layout(page, PAGE_WIDTH, 184, 1, 2);
    for (int k = 0; k < 2; k++) {
        const cloud sample = k ? within_lengths : all;
        const panel p = open_corner_plane(
            page, count_inside(page, sample, k ? "leg limits too" : "angle limits"), true);
        draw_cloud(&p, sample, dots(BLUE, DISC, "_curves"));
        draw_zone(&p, RED);
        if (k == 1)
            mark_counterexample(&p);
    }
}

static void draw_polygon_motion(sheet *page) {
    polygon after;
    ab_project_by_geometry(MOTION_EXAMPLE, &after);
    const ab_cubic from = ab_polygon_cubic(MOTION_EXAMPLE);
    const ab_cubic to = ab_polygon_cubic(after);
    const panel p = panel_open(page, bare_plane(-0.3, 1.2, -0.1, 1.1, "the motion on a polygon"));
    draw_controls(&p, ab_cubic_segment(from), pen(GREY, 0.9, DASHED, "before"));
    draw_controls(&p, ab_cubic_segment(to), pen(BLACK, 0.9, SOLID, "after"));
    plot_arrow(&p, plus(from.b1, xy(-ARROW_ASIDE, 0)), plus(to.b1, xy(-ARROW_ASIDE, 0)),
               pen(GREEN, 0.9, SOLID, "motion"));
    plot_arrow(&p, plus(from.b2, xy(ARROW_ASIDE, 0)), plus(to.b2, xy(ARROW_ASIDE, 0)),
               pen(GREEN, 0.9, SOLID, "motion"));
    plot_label(&p, from.b1, 90, "$p_1$", BLACK);
    plot_label(&p, from.b2, 215, "$p_2$", BLACK);
    plot_label(&p, from.b0, 180, "$p_0$", BLACK);
    plot_label(&p, from.b3, 0, "$p_3$", BLACK);
}

static void draw_region(const panel *p, const region_outline *region, style look) {
    ab_point edge[2 * REGION_SLICES];
    for (int side = -1; side <= 1; side += 2) {
        for (size_t i = 0; i < region->count; i++) {
            const region_slice slice = region->slices[i];
            const ab_point foot = {slice.middle, slice.middle};
            edge[i] = along(foot, xy(side, -side), slice.farthest);
            edge[2 * region->count - 1 - i] = along(foot, xy(side, -side), slice.nearest);
        }
        plot_fill(p, edge, 2 * region->count, look);
        /* A hairline closes the seam where two fills meet. */
        plot_line(p, edge, 2 * region->count, pen(look.colour, 0.3, SOLID, NULL));
    }
}

void draw_projection_regions(sheet *page, const region_outline *region_m,
                             const region_outline *region_n) {
    sheet_layout(page, PAGE_WIDTH, 230, 1, 2);
    const panel p = open_corner_plane(page, "the motion of the corners", false);
    draw_region(&p, region_n, dots(SKY_BLUE, SQUARE, "region $N$"));
    draw_region(&p, region_m, dots(RED, SQUARE, "region $M$"));
    plot_edge(&p, xy(0, 0), xy(2 * M_PI, 2 * M_PI), pen(GREY, THIN, DOTTED, "$φ_1 = φ_2$"));
    draw_zone(&p, BLUE);
    for (int i = -1; i <= 1; i++) {
        for (int side = -1; side <= 1; side += 2) {
            const ab_point foot = {M_PI + 1.1 * i, M_PI + 1.1 * i};
            const ab_point way = {side, -side};
            plot_arrow(&p, along(foot, way, i ? 1.75 : 2.85), along(foot, way, i ? 1.1 : 2.2),
                       pen(GREEN, 0.9, SOLID, "motion"));
        }
    }
    plot_label(&p, xy(2.4, 3.6), 90, "$M$", BLACK);
    plot_label(&p, xy(4.3, 3.7), 270, "$N$", BLACK);
    draw_polygon_motion(page);
}

void draw_zone_fits(sheet *page, cloud l2, cloud h1) {
    const axis density = {0, 1, "density, relative to the most", false};
    sheet_layout(page, PAGE_WIDTH, 190, 1, 2);
    const panel left =
        panel_open(page, (panel_spec){.x = RESIDUAL_AXIS(0.42),
                                      .y = {0, highest_of(l2, 0.0105), "$L^2$ distance", false},
                                      .title = "best in $L^2$",
                                      .colours = density});
    draw_fits(&left, l2);
    plot_level(&left, 0.007, pen(RED, 0.9, DASHED, "0.007, the limit of a good curve"));
    const panel right =
        panel_open(page, (panel_spec){.x = RESIDUAL_AXIS(0.42),
                                      .y = {0, highest_of(h1, 0.15), "$H^1$ distance", false},
                                      .title = "best in $H^1$",
                                      .colours = density});
    draw_fits(&right, h1);
}
