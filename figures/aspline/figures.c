#include "figures/aspline/figures.h"

#include "figures/aspline/studies.h"
#include "figures/shapes.h"

#define TRIANGLE_PEN pen(GREY, THIN, DASHED, "triangles")

/* The point moves as the square root of u near both ends. */
static ab_point cubic_point(double phi, const void *piece) {
    return ab_aspline_cubic_point(*(const ab_aspline_cubic *)piece, pow(sin(phi), 2));
}

static void draw_triangle(const panel *p, ab_triangle t) {
    plot_line(p, (ab_point[]){t.p3, t.p2, t.p1, t.p3}, 4, TRIANGLE_PEN);
}

static void draw_outline(sheet *page, const ab_point *corners, size_t count, double fullness,
                         const char *title) {
    const panel p = panel_open(page, bare_plane(-1.25, 1.25, -1.25, 1.25, title));
    for (size_t i = 0; i < count; i++) {
        const ab_triangle t = {between(corners[(i + count - 1) % count], corners[i], 0.5),
                               corners[i], between(corners[i], corners[(i + 1) % count], 0.5)};
        const ab_aspline_cubic piece = {t, fullness, fullness, fullness / 3, -0.3, -0.3};
        draw_triangle(&p, t);
        plot_curve(&p, cubic_point, &piece, 0, M_PI / 2, pen(BLUE, BOLD, SOLID, "cubic pieces"));
        plot_marker(&p, t.p3, (style){BLACK, 1.5, SOLID, "joints", DISC});
    }
}

void draw_cubic_outlines(sheet *page) {
    static const ab_point vase[] = {{-0.55, -1.15}, {0.55, -1.15}, {1, -0.2},   {0.1, 0.5},
                                    {0.65, 1.15},   {-0.65, 1.15}, {-0.1, 0.5}, {-1, -0.2}};
    static const ab_point fish[] = {{-1.22, 0}, {-0.4, -0.8}, {0.6, -0.05}, {1.2, -0.75},
                                    {0.95, 0},  {1.2, 0.75},  {0.6, 0.05},  {-0.4, 0.8}};
    ab_point star[10];
    for (int i = 0; i < 10; i++)
        star[i] = times(heading_degrees(90 + 36 * i), i % 2 ? 0.35 : 1.22);
    sheet_layout(page, PAGE_WIDTH, 165, 1, 3);
    draw_outline(page, vase, COUNT(vase), 1, "a vase");
    draw_outline(page, fish, COUNT(fish), 1.6, "a fish");
    draw_outline(page, star, COUNT(star), 4, "a star");
}

static ab_point net_point(int i, int j) {
    return xy((i + j / 2.0) / 3, j * sqrt(3) / 6);
}

/* Signs run row by row from the base, from p3 towards p1. */
static void draw_sign_net(sheet *page, const char *const signs[10], const char *title) {
    const panel p = panel_open(page, bare_plane(-0.14, 1.2, -0.16, 1, title));
    for (int k = 0; k < 3; k++) {
        plot_edge(&p, net_point(0, k), net_point(3 - k, k), pen(LIGHT_GREY, THIN, SOLID, NULL));
        plot_edge(&p, net_point(k, 0), net_point(k, 3 - k), pen(LIGHT_GREY, THIN, SOLID, NULL));
        plot_edge(&p, net_point(k + 1, 0), net_point(0, k + 1), pen(LIGHT_GREY, THIN, SOLID, NULL));
    }
    for (int j = 0; j <= 3; j++) {
        for (int i = 0; i + j <= 3; i++) {
            const char *sign = *signs++;
            const bool is_negative = g_str_has_prefix(sign, "≤") || g_str_has_suffix(sign, "-1");
            char name[32];
            g_snprintf(name, sizeof name, "$b_{%d%d%d} %s$", i, j, 3 - i - j, sign);
            plot_marker(&p, net_point(i, j),
                        is_negative      ? dots(RED, SQUARE, "negative, or not positive")
                        : sign[0] == '>' ? dots(BLUE, TRIANGLE, "positive")
                        : sign[0] == '=' ? dots(BLACK, RING, "zero")
                                         : dots(BLACK, CROSS, "no condition"));
            const bool is_left = i == 0 && j < 3;
            plot_label(&p, net_point(i, j),
                       j == 0    ? 270
                       : j == 3  ? 90
                       : is_left ? 165
                                 : 25,
                       name, BLACK);
        }
    }
}

void draw_coefficient_signs(sheet *page) {
    static const char *const tangent[] = {"= 0", "> 0", "> 0", "= 0", "= 0",
                                          "",    "= 0", "",    "",    "= -1"};
    static const char *const smooth[] = {"= 0", "> 0", "> 0", "= 0", "= 0",
                                         "",    "= 0", "≤ 0", "≤ 0", "= -1"};
    sheet_layout(page, PAGE_WIDTH, 205, 1, 2);
    draw_sign_net(page, tangent, "$C^1$: what tangency alone demands");
    draw_sign_net(page, smooth, "$C^3$: the conditions (4.11)");
}

static void name_corners(const panel *p, ab_triangle t) {
    draw_triangle(p, t);
    draw_named_point(p, t.p3, 180, "$p_3$");
    draw_named_point(p, t.p2, 90, "$p_2$");
    draw_named_point(p, t.p1, 0, "$p_1$");
}

void draw_ray_parameter(sheet *page) {
    const ab_triangle t = STUDY_TRIANGLE;
    const double u = 0.35;
    ab_aspline_cubic piece;
    ab_aspline_cubic_from_ends(t, (ab_aspline_end){1, 3}, (ab_aspline_end){1.5, 4}, 0, &piece);
    sheet_layout(page, 260, 230, 1, 1);
    const panel p = panel_open(page, bare_plane(-0.15, 1.15, -0.12, 1.3, NULL));
    plot_curve(&p, cubic_point, &piece, 0, M_PI / 2, pen(BLUE, BOLD, SOLID, "cubic piece"));
    plot_edge(&p, t.p2, between(t.p3, t.p1, u), pen(RED, 0.9, DASH_DOT, "ray of parameter $u$"));
    name_corners(&p, t);
    draw_named_point(&p, between(t.p3, t.p1, u), 270, "$u p_1 + (1 - u) p_3$");
    draw_named_point(&p, ab_aspline_cubic_point(piece, u), 45, "$(α_1, α_2)$");
}

static void draw_study(const panel *p, const study *s, style look) {
    for (size_t i = 0; i < s->count; i++)
        draw_conic(p, ab_aspline_conic(s->triangles[i], s->b[i]), look);
    for (size_t i = 0; i < s->count; i++)
        plot_markers(p, (ab_point[]){s->triangles[i].p3, s->triangles[i].p1}, 2,
                     dots(BLACK, DISC, NULL));
}

void draw_triangle_optima(sheet *page) {
    const study optima[] = {solve_one_triangle(AB_ASPLINE_TRUE),
                            solve_one_triangle(AB_ASPLINE_SIMPLIFIED)};
    const style looks[] = {pen(BLUE, 0, SOLID, "least true energy"),
                           pen(RED, 0, DASHED, "least simplified energy")};
    sheet_layout(page, PAGE_WIDTH, 160, 1, 3);
    for (size_t i = 0; i < 3; i++) {
        char title[64] = "both";
        if (i < 2)
            g_snprintf(title, sizeof title, "$b_{101}$ = %.3f",
                       optima[i].b[0] * optima[i].b[0] / 2);
        const panel p = panel_open(page, plane(-0.27, 1.27, -0.12, 1.45, title));
        for (size_t k = 0; k < 2; k++)
            if (i == k || i == 2)
                draw_study(&p, &optima[k], looks[k]);
        name_corners(&p, STUDY_TRIANGLE);
    }
}

static void draw_semicircle(const panel *p, const study *s) {
    draw_arc(p, xy(0, 0), 1, 0, M_PI, pen(GREEN, 0.9, DOTTED, "semicircle"));
    for (size_t i = 0; i < 2; i++)
        draw_triangle(p, s->triangles[i]);
    draw_study(p, s, pen(BLUE, 0, SOLID, "spline"));
}

void draw_semicircle_setup(sheet *page) {
    const study s = solve_semicircle(1, 0.35, AB_ASPLINE_SIMPLIFIED);
    sheet_layout(page, COLUMN_WIDTH, 230, 1, 1);
    const panel p = panel_open(page, plane(-1.3, 1.3, -0.15, 1.6, NULL));
    draw_semicircle(&p, &s);
    draw_named_point(&p, s.triangles[0].p1, 0, "$p_1$");
    draw_named_point(&p, s.triangles[0].p2, 0, "$p_2$");
    draw_named_point(&p, s.triangles[0].p3, 55, "$p_3 = p_1′ = (x_0, y_0)$");
    draw_named_point(&p, s.triangles[1].p2, 180, "$p_2′$");
    draw_named_point(&p, s.triangles[1].p1, 180, "$p_3′$");
}

typedef struct {
    size_t which;
    ab_aspline_model model;
} joint_sweep;

static ab_point energy_at_joint(double angle, const void *context) {
    const joint_sweep *sweep = context;
    return xy(sin(angle), solve_semicircle(sweep->which, sin(angle), sweep->model).cost);
}

void draw_semicircle_optima(sheet *page) {
    static const char *const weights[] = {"$β = 1/12, γ = 1$", "$β = 1, γ = 1/12$"};
    sheet_layout(page, PAGE_WIDTH, 310, 2, 2);
    for (size_t i = 0; i < 2; i++) {
        const study s = solve_semicircle(i, 0, AB_ASPLINE_SIMPLIFIED);
        const panel p = panel_open(page, plane(-1.1, 1.1, -0.08, 1.1, weights[i]));
        draw_semicircle(&p, &s);
    }
    for (size_t i = 0; i < 2; i++) {
        const panel p = panel_open(page, (panel_spec){.x = {-1, 1, "joint $x_0$", false},
                                                      .y = {2.9, 3.48, "least energy", false},
                                                      .title = weights[i]});
        plot_curve(&p, energy_at_joint, &(joint_sweep){i, AB_ASPLINE_SIMPLIFIED}, -1.5, 1.5,
                   pen(RED, 0, DASH_DOT, "simplified energy"));
        plot_curve(&p, energy_at_joint, &(joint_sweep){i, AB_ASPLINE_TRUE}, -1.5, 1.5,
                   pen(BLACK, 0.9, LONG_DASH, "true energy"));
        plot_marker(&p, energy_at_joint(0, &(joint_sweep){i, AB_ASPLINE_SIMPLIFIED}),
                    dots(RED, SQUARE, "printed as the minimum"));
    }
}

static void draw_contour(const panel *p, const study *s) {
    const ab_point *c = contour_corners;
    plot_line(p, (ab_point[]){c[0], c[1], c[2], c[0]}, 4, pen(GREY, THIN, SOLID, "outer triangle"));
    draw_study(p, s, pen(BLUE, 0, SOLID, "spline"));
}

void draw_contour_setup(sheet *page) {
    static const char *const apexes[] = {"$p_2$", "$p_2′$", "$p_2″$"};
    static const char *const joints[] = {"$p_1$", "$p_1′$", "$p_1″$"};
    static const double apex_sides[] = {200, 340, 70};
    static const double joint_sides[] = {130, 270, 10};
    const ab_aspline_polygon polygon = {contour_corners, 3, true, true};
    const ab_aspline_chain chain = ab_aspline_polygon_chain(&polygon);
    study s = {.count = 3, .b = {1.2, 1.2, 1.2}, .slider = 0.4};
    sheet_layout(page, COLUMN_WIDTH, 250, 1, 1);
    const panel p = panel_open(page, plane(-0.7, 7.7, -0.6, 5.6, NULL));
    for (size_t i = 0; i < 3; i++) {
        s.triangles[i] = chain.triangle(i, &s.slider, chain.context);
        plot_edge(&p, s.triangles[i].p3, s.triangles[i].p1,
                  pen(GREY, THIN, DASHED, "bases of the pieces"));
    }
    draw_contour(&p, &s);
    for (size_t i = 0; i < 3; i++) {
        draw_named_point(&p, s.triangles[i].p2, apex_sides[i], apexes[i]);
        draw_named_point(&p, s.triangles[i].p3, joint_sides[i], joints[i]);
    }
}

void draw_contour_optima(sheet *page) {
    sheet_layout(page, PAGE_WIDTH, 250, 2, 3);
    for (size_t i = 0; i < COUNT(contour_ratios); i++) {
        const study s = solve_contour(i);
        char title[64];
        g_snprintf(title, sizeof title, "$β/γ = %s,  u = %.4f$", contour_ratio_names[i], s.slider);
        const panel p = panel_open(page, bare_plane(-0.2, 7.2, -0.3, 5.2, title));
        draw_contour(&p, &s);
    }
}
