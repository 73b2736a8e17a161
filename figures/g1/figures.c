#include "figures/g1/figures.h"

#include "figures/shapes.h"

#define ARROW_LENGTH 0.22

const double compared_radii[3] = {0.1, 0.3, 0.75};

ab_hermite hermite_at(double alpha, double beta) {
    return (ab_hermite){{0, 0}, {1, 0}, heading_degrees(alpha), heading_degrees(beta)};
}

static void draw_data(const panel *p, ab_hermite data) {
    const ab_point ends[] = {data.from, data.to};
    const ab_point ways[] = {data.leaving, data.arriving};
    for (int i = 0; i < 2; i++) {
        const ab_point tip = along(ends[i], unit(ways[i]), ARROW_LENGTH);
        const double degrees = angle_of(ways[i]) / DEGREE;
        plot_arrow(p, ends[i], tip, pen(GREEN, 0.9, SOLID, NULL));
        plot_label(p, tip, i ? degrees : degrees + 80, i ? "$V_1$" : "$V_0$", GREEN);
        draw_named_point(p, ends[i], i == 0 ? 175 : degrees - 80, i ? "$Q_1$" : "$Q_0$");
    }
}

static void draw_piece_curves(const panel *p, const ab_segment *pieces, size_t count) {
    const style looks[] = {pen(BLUE, BOLD, SOLID, "first piece"),
                           pen(RED, BOLD, DASH_DOT, "second piece"),
                           pen(ORANGE, BOLD, DASHED, "third piece")};
    for (size_t i = 0; i < count; i++)
        draw_segment(p, pieces[i], looks[i]);
    for (size_t i = 0; i < count; i++)
        draw_controls(p, pieces[i], POLYGON_PEN);
}

static void draw_pieces(const panel *p, ab_hermite data, const ab_segment *pieces, size_t count) {
    draw_piece_curves(p, pieces, count);
    draw_data(p, data);
}

static void draw_pair(sheet *page, panel_spec spec, ab_hermite data, double r) {
    ab_quad pair[2];
    ab_hermite_pair(data, r, pair);
    const panel p = panel_open(page, spec);
    draw_pieces(&p, data, (ab_segment[]){ab_quad_segment(pair[0]), ab_quad_segment(pair[1])}, 2);
}

void draw_cusped_cubic(sheet *page) {
    const ab_cubic curve = {{0, 0}, {1, 1}, {0, 1}, {1, 0}};
    sheet_layout(page, 260, 200, 1, 1);
    const panel p = panel_open(page, bare_plane(-0.2, 1.35, -0.3, 1.05, NULL));
    draw_cubic(&p, curve, pen(BLUE, BOLD, SOLID, "cubic Hermite curve"));
    draw_controls(&p, ab_cubic_segment(curve), POLYGON_PEN);
    draw_data(&p, hermite_at(45, -45));
    plot_label(&p, ab_cubic_point(curve, 0.5), 90, "cusp", BLACK);
}

/* The tangent lines meet behind Q0, so the one quadratic on them leaves against V0. */
void draw_unfit_data(sheet *page) {
    const ab_hermite data = hermite_at(60, 20);
    ab_quad forced;
    ab_hermite_single((ab_hermite){data.from, data.to, times(data.leaving, -1), data.arriving},
                      &forced);
    sheet_layout(page, COLUMN_WIDTH, 165, 1, 1);
    const panel p = panel_open(page, bare_plane(-0.45, 1.4, -0.56, 0.32, NULL));
    draw_quad(&p, forced, pen(BLUE, BOLD, SOLID, "the quadratic on the tangent lines"));
    draw_controls(&p, ab_quad_segment(forced), POLYGON_PEN);
    plot_label(&p, forced.b1, 180, "$P$", BLACK);
    draw_data(&p, data);
}

void draw_single_fit(sheet *page) {
    const ab_hermite data = hermite_at(60, -45);
    ab_quad curve;
    ab_hermite_single(data, &curve);
    sheet_layout(page, COLUMN_WIDTH, 200, 1, 1);
    const panel p = panel_open(page, bare_plane(-0.2, 1.35, -0.27, 0.73, NULL));
    draw_quad(&p, curve, pen(BLUE, BOLD, SOLID, "quadratic"));
    draw_controls(&p, ab_quad_segment(curve), POLYGON_PEN);
    plot_label(&p, curve.b1, 90, "$P$", BLACK);
    draw_data(&p, data);
}

/* From the chord's direction to a tangent. */
static void mark_angle(const panel *p, ab_point at, double degrees, const char *name) {
    const double radius = 0.11;
    draw_arc(p, at, radius, 0, degrees * DEGREE, pen(BLACK, THIN, SOLID, NULL));
    plot_label(p, along(at, heading_degrees(degrees * 0.4), radius), degrees * 0.3, name, BLACK);
}

/* A dimension line beside a leg, on the side that `side` (1 or -1) names. */
static void mark_leg(const panel *p, ab_point from, ab_point to, double side) {
    const ab_point aside = times(left_of(unit(minus(to, from))), 0.045 * side);
    const ab_point middle = plus(between(from, to, 0.5), aside);
    plot_arrow(p, middle, plus(from, aside), pen(GREY, 0.4, SOLID, NULL));
    plot_arrow(p, middle, plus(to, aside), pen(GREY, 0.4, SOLID, NULL));
    plot_label(p, middle, angle_of(aside) / DEGREE, "$r$", BLACK);
}

static void draw_construction(sheet *page, double alpha, double beta, const char *title) {
    const ab_hermite data = hermite_at(alpha, beta);
    const double last_side = beta < 0 ? 1 : -1;
    ab_quad pair[2];
    ab_hermite_pair(data, 0.3, pair);
    const panel p = panel_open(page, bare_plane(-0.17, 1.33, -0.36, 0.46, title));
    plot_edge(&p, data.from, xy(1.27, 0), pen(GREY, 0.4, SOLID, "chord"));
    draw_piece_curves(&p, (ab_segment[]){ab_quad_segment(pair[0]), ab_quad_segment(pair[1])}, 2);
    const ab_point tip = along(data.to, data.arriving, ARROW_LENGTH);
    plot_arrow(&p, data.to, tip, pen(GREEN, 0.9, SOLID, NULL));
    plot_label(&p, tip, beta, "$V_1$", GREEN);
    plot_arrow(&p, data.from, times(data.leaving, 2 * ARROW_LENGTH), pen(GREEN, 0.9, SOLID, NULL));
    plot_label(&p, times(data.leaving, 2 * ARROW_LENGTH), 10, "$V_0$", GREEN);
    mark_angle(&p, data.from, alpha, "$α$");
    mark_angle(&p, data.to, beta, "$β$");
    mark_leg(&p, pair[0].b0, pair[0].b1, 1);
    mark_leg(&p, pair[1].b1, pair[1].b2, last_side);
    draw_named_point(&p, data.from, 250, "$Q_0$");
    draw_named_point(&p, data.to, 180 + 60 * last_side, "$Q_1$");
    plot_label(&p, pair[0].b1, beta < 0 ? 120 : 20, "$P_{1,1}$", BLACK);
    plot_label(&p, pair[0].b2, beta < 0 ? 270 : 50, "$P_{2,1} = P_{0,2}$", BLACK);
    plot_label(&p, pair[1].b1, beta < 0 ? 90 : 240, "$P_{1,2}$", BLACK);
}

void draw_pair_shapes(sheet *page) {
    sheet_layout(page, PAGE_WIDTH, 140, 1, 2);
    draw_construction(page, 60, -45, "a C: $α = 60°, β = -45°$");
    draw_construction(page, 60, 45, "an S: $α = 60°, β = 45°$");
}

void draw_radius_effect(sheet *page) {
    const ab_hermite data = hermite_at(0, 60);
    double equal = NAN;
    ab_hermite_equal_r(data, &equal);
    sheet_layout(page, PAGE_WIDTH, 320, 2, 2);
    for (size_t i = 0; i < 4; i++) {
        const double r = i < 3 ? compared_radii[i] : equal;
        char title[64];
        g_snprintf(title, sizeof title, "$r = %.4g$%s", r, i < 3 ? "" : ", equal legs");
        draw_pair(page, bare_plane(-0.17, 1.3, -0.68, 0.32, title), data, r);
    }
}

void draw_scheme_comparison(sheet *page) {
    const ab_hermite data = hermite_at(60, 60);
    ab_cubic cubics[3];
    ab_conic arcs[2];
    ab_hermite_three_cubics(data, cubics);
    ab_hermite_biarc(data, arcs);
    sheet_layout(page, PAGE_WIDTH, 310, 2, 2);
    panel_spec spec = bare_plane(-0.17, 1.3, -0.47, 0.47, "two quadratics, $r = 0.3$");
    draw_pair(page, spec, data, 0.3);
    spec.title = "two quadratics, $r = 0.5$";
    draw_pair(page, spec, data, 0.5);
    spec.title = "three cubics (a reconstruction)";
    const panel composite = panel_open(page, spec);
    draw_pieces(&composite, data,
                (ab_segment[]){ab_cubic_segment(cubics[0]), ab_cubic_segment(cubics[1]),
                               ab_cubic_segment(cubics[2])},
                3);
    spec.title = "biarc";
    const panel biarc = panel_open(page, spec);
    draw_pieces(&biarc, data, (ab_segment[]){ab_conic_segment(arcs[0]), ab_conic_segment(arcs[1])},
                2);
}
