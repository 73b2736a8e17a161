/* Figures 4 to 8: the case studies. */
#include "figures/aspline/figures.h"

#include "figures/aspline/studies.h"
#include "figures/plot/text.h"
#include "figures/shapes.h"

#define TRIANGLE_PEN pen(GREY, THIN, DASHED, "triangles")
#define SPLINE_PEN pen(BLUE, 0, SOLID, "spline")
#define JOINT_PARAMETER(preset) NUMBER("joint", preset, "x0, on the unit semicircle", -0.95, 0.95)
#define WEIGHTS_PARAMETER(preset) NUMBERS("weights", preset, "beta and gamma", 2, 1e-4, 1e4)

static bool is_solved(sheet *page, const study *s) {
    if (s->status != AB_OK)
        sheet_refuse(page, NO_MINIMUM);
    return !page->refusal;
}

static ab_aspline_cost given_cost(const settings *given, size_t index, ab_aspline_model model) {
    const ab_point weights = setting_point(given, "weights", index);
    return paper_cost(weights.x, weights.y, model);
}

static void draw_triangle(const panel *p, ab_triangle t) {
    plot_line(p, (ab_point[]){t.p3, t.p2, t.p1, t.p3}, 4, TRIANGLE_PEN);
}

static void draw_pieces(const panel *p, const study *s, style look) {
    for (size_t i = 0; i < s->count; i++)
        draw_conic(p, ab_aspline_conic(s->triangles[i], s->b[i]), look);
}

static void draw_study(const panel *p, const study *s, style look) {
    draw_pieces(p, s, look);
    for (size_t i = 0; i < s->count; i++)
        plot_markers(p, (ab_point[]){s->triangles[i].p3, s->triangles[i].p1}, 2,
                     dots(BLACK, DISC, "_joints"));
}

static ab_box box_of(const study *s) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < s->count; i++)
        cover_segment(&box, ab_conic_segment(ab_aspline_conic(s->triangles[i], 1)), true);
    return box;
}

static void draw_triangle_optima(sheet *page, const settings *given) {
    const ab_triangle t = setting_triangle(given, "triangle");
    const study optima[] = {solve_one_triangle(t, given_cost(given, 0, AB_ASPLINE_TRUE)),
                            solve_one_triangle(t, given_cost(given, 0, AB_ASPLINE_SIMPLIFIED))};
    const style looks[] = {pen(BLUE, 0, SOLID, "least true energy"),
                           pen(RED, 0, DASHED, "least simplified energy")};
    if (!is_open_triangle(page, t) || !is_solved(page, &optima[0]) || !is_solved(page, &optima[1]))
        return;
    sheet_layout(page, PAGE_WIDTH, 160, 1, 3);
    for (size_t i = 0; i < 3; i++) {
        const char *title =
            i < 2 ? worded(page, "$b_{101}$ = %#.3g", pow(optima[i].b[0], 2) / 2) : "both";
        const panel p = panel_open(page, plane_around(box_of(optima), 0.2, title));
        for (size_t k = 0; k < 2; k++)
            if (i == k || i == 2)
                draw_pieces(&p, &optima[k], looks[k]);
        draw_triangle(&p, t);
        draw_named_point(&p, t.p3, 180, "$p_3$");
        draw_named_point(&p, t.p2, 90, "$p_2$");
        draw_named_point(&p, t.p1, 0, "$p_1$");
    }
}

const figure triangle_optima = {draw_triangle_optima, {STUDY_PARAMETER, WEIGHTS_PARAMETER("1,1")}};

static void draw_semicircle(const panel *p, const study *s) {
    draw_arc(p, xy(0, 0), 1, 0, M_PI, pen(GREEN, 0.9, DOTTED, "semicircle"));
    for (size_t i = 0; i < 2; i++)
        draw_triangle(p, s->triangles[i]);
    draw_study(p, s, SPLINE_PEN);
}

static void draw_semicircle_setup(sheet *page, const settings *given) {
    const study s =
        solve_semicircle(setting(given, "joint"), given_cost(given, 0, AB_ASPLINE_SIMPLIFIED));
    if (!is_solved(page, &s))
        return;
    const panel p = open_fitted(page, COLUMN_WIDTH, plane_around(box_of(&s), 0.12, NULL));
    draw_semicircle(&p, &s);
    draw_named_point(&p, s.triangles[0].p1, 0, "$p_1$");
    draw_named_point(&p, s.triangles[0].p2, 0, "$p_2$");
    draw_named_point(&p, s.triangles[1].p2, 180, "$p_2′$");
    draw_named_point(&p, s.triangles[1].p1, 180, "$p_3′$");
    draw_named_point(&p, s.triangles[0].p3, 55, "$p_3 = p_1′ = (x_0, y_0)$");
}

const figure semicircle_setup = {draw_semicircle_setup,
                                 {JOINT_PARAMETER("0.35"), WEIGHTS_PARAMETER("1,1/12")}};

static ab_point energy_at_joint(double angle, const void *cost) {
    return xy(sin(angle), solve_semicircle(sin(angle), *(const ab_aspline_cost *)cost).cost);
}

static axis energy_axis(const ab_aspline_cost costs[2]) {
    ab_box box = NO_BOUNDS;
    for (int i = 0; i <= 8; i++)
        for (int k = 0; k < 2; k++)
            cover_point(&box, energy_at_joint(JOINT_SWEEP * i / 8, &costs[k]));
    return (axis){mix(box.low.y, box.high.y, -0.08), mix(box.low.y, box.high.y, 1.12),
                  "least energy", false};
}

static void draw_joint_sweep(sheet *page, const settings *given, size_t index, const char *title) {
    const ab_aspline_cost costs[] = {given_cost(given, index, AB_ASPLINE_SIMPLIFIED),
                                     given_cost(given, index, AB_ASPLINE_TRUE)};
    const panel p = panel_open(
        page,
        (panel_spec){.x = {-1, 1, "joint $x_0$", false}, .y = energy_axis(costs), .title = title});
    plot_curve(&p, energy_at_joint, &costs[0], -JOINT_SWEEP, JOINT_SWEEP,
               pen(RED, 0, DASH_DOT, "simplified energy"));
    plot_curve(&p, energy_at_joint, &costs[1], -JOINT_SWEEP, JOINT_SWEEP,
               pen(BLACK, 0.9, LONG_DASH, "true energy"));
    plot_marker(&p, energy_at_joint(asin(setting(given, "joint")), &costs[0]),
                dots(RED, SQUARE, "the spline that is drawn"));
}

static void draw_semicircle_optima(sheet *page, const settings *given) {
    const char *titles[3];
    size_t count = 0;
    setting_list(given, "weights", &count);
    sheet_layout(page, smaller(PAGE_WIDTH, PAGE_WIDTH / 2 * (double)count), 310, 2, (int)count);
    for (size_t i = 0; i < count; i++) {
        const ab_point weights = setting_point(given, "weights", i);
        const study s =
            solve_semicircle(setting(given, "joint"), given_cost(given, i, AB_ASPLINE_SIMPLIFIED));
        if (!is_solved(page, &s))
            return;
        titles[i] = worded(page, "$β = %s$, $γ = %s$", fraction_of(weights.x).text,
                           fraction_of(weights.y).text);
        const panel p = panel_open(page, plane_around(box_of(&s), 0.05, titles[i]));
        draw_semicircle(&p, &s);
    }
    for (size_t i = 0; i < count; i++)
        draw_joint_sweep(page, given, i, titles[i]);
}

const figure semicircle_optima = {
    draw_semicircle_optima,
    {JOINT_PARAMETER("0"),
     LIST("weights", "1/12,1,1,1/12", "beta and gamma of each column", 2, 3, 1e-4, 1e4)}};

static void draw_outer_triangle(const panel *p, const ab_point c[3]) {
    plot_line(p, (ab_point[]){c[0], c[1], c[2], c[0]}, 4, pen(GREY, THIN, SOLID, "outer triangle"));
}

static void draw_contour_setup(sheet *page, const settings *given) {
    static const char *const apexes[] = {"$p_2$", "$p_2′$", "$p_2″$"};
    static const char *const joints[] = {"$p_1$", "$p_1′$", "$p_1″$"};
    const ab_triangle outer = setting_triangle(given, "triangle");
    const ab_point corners[] = {outer.p3, outer.p2, outer.p1};
    const ab_point centre = between(between(outer.p3, outer.p2, 0.5), outer.p1, 1.0 / 3);
    const ab_aspline_polygon polygon = {corners, 3, true, true};
    const ab_aspline_chain chain = ab_aspline_polygon_chain(&polygon);
    const double b = setting(given, "b");
    study s = {.count = 3, .b = {b, b, b}, .slider = setting(given, "u")};
    if (!is_open_triangle(page, outer))
        return;
    for (size_t i = 0; i < 3; i++)
        s.triangles[i] = chain.triangle(i, &s.slider, chain.context);
    const panel p = open_fitted(page, COLUMN_WIDTH, plane_around(box_of(&s), 0.1, NULL));
    for (size_t i = 0; i < 3; i++)
        plot_edge(&p, s.triangles[i].p3, s.triangles[i].p1,
                  pen(GREY, THIN, DASHED, "bases of the pieces"));
    draw_outer_triangle(&p, corners);
    draw_pieces(&p, &s, SPLINE_PEN);
    for (size_t i = 0; i < 3; i++) {
        const ab_triangle t = s.triangles[i];
        draw_named_point(&p, t.p2, angle_of(minus(t.p2, centre)) / DEGREE, apexes[i]);
        draw_named_point(&p, t.p3, angle_of(minus(t.p3, centre)) / DEGREE, joints[i]);
    }
}

const figure contour_setup = {
    draw_contour_setup,
    {CORNERS_PARAMETER, NUMBER("u", "0.4", "the share of each side before its joint", 0.02, 0.98),
     NUMBER("b", "1.2", "of every piece, which is twice its weight", 0.01, 100)}};

static style ratio_pen(sheet *page, size_t index, double ratio) {
    style look = numbered_pen(index, worded(page, "$β/γ = %s$", fraction_of(ratio).text));
    look.dash = SOLID;
    return look;
}

/* The contours differ by a few percent of their size, so the last panel has one piece of each. */
static void draw_pieces_together(sheet *page, const study *contours, const double *ratios,
                                 size_t count) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < count; i++)
        cover_exactly(
            &box, ab_conic_segment(ab_aspline_conic(contours[i].triangles[1], contours[i].b[1])));
    const panel p = panel_open(page, bare_around(box, 0.04, "their second pieces, enlarged"));
    for (size_t i = 0; i < count; i++)
        draw_conic(&p, ab_aspline_conic(contours[i].triangles[1], contours[i].b[1]),
                   ratio_pen(page, i, ratios[i]));
}

static void draw_contour_optima(sheet *page, const settings *given) {
    const ab_triangle outer = setting_triangle(given, "triangle");
    const ab_point corners[] = {outer.p3, outer.p2, outer.p1};
    size_t count = 0;
    const double *ratios = setting_list(given, "ratios", &count);
    const int columns = count == 1 || count == 3 ? 2 : 3;
    const int rows = ((int)count + columns) / columns;
    study contours[MAX_VALUES];
    sheet_layout(page, PAGE_WIDTH, 128 * rows, rows, columns);
    for (size_t i = 0; i < count; i++) {
        contours[i] = solve_contour(corners, ratios[i]);
        if (!is_open_triangle(page, outer) || !is_solved(page, &contours[i]))
            return;
        const char *title = worded(page, "$β/γ = %s$,  $u = %.4f$", fraction_of(ratios[i]).text,
                                   contours[i].slider);
        const panel p = panel_open(page, bare_around(box_of(contours), 0.03, title));
        draw_outer_triangle(&p, corners);
        if (i > 0)
            draw_pieces(&p, contours, pen(LIGHT_GREY, THIN, SOLID, "the contour of (a)"));
        draw_study(&p, &contours[i], ratio_pen(page, i, ratios[i]));
    }
    draw_pieces_together(page, contours, ratios, count);
}

const figure contour_optima = {draw_contour_optima, {CORNERS_PARAMETER, RATIOS_PARAMETER}};
