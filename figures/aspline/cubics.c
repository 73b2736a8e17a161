/* Figures 1 to 3: cubic pieces. */
#include "figures/aspline/figures.h"

#include "figures/shapes.h"

const outline_shape outline_shapes[3] = {{"a vase",
                                          8,
                                          {{-0.55, -1.15},
                                           {0.55, -1.15},
                                           {1, -0.2},
                                           {0.1, 0.5},
                                           {0.65, 1.15},
                                           {-0.65, 1.15},
                                           {-0.1, 0.5},
                                           {-1, -0.2}}},
                                         {"a fish",
                                          8,
                                          {{-1.22, 0},
                                           {-0.4, -0.8},
                                           {0.6, -0.05},
                                           {1.2, -0.75},
                                           {0.95, 0},
                                           {1.2, 0.75},
                                           {0.6, 0.05},
                                           {-0.4, 0.8}}},
                                         {"a star",
                                          10,
                                          {{0, 1.22},
                                           {-0.206, 0.283},
                                           {-1.16, 0.377},
                                           {-0.333, -0.108},
                                           {-0.717, -0.987},
                                           {0, -0.35},
                                           {0.717, -0.987},
                                           {0.333, -0.108},
                                           {1.16, 0.377},
                                           {0.206, 0.283}}}};

bool is_open_triangle(sheet *page, ab_triangle t) {
    const double longest =
        larger(larger(distance(t.p1, t.p2), distance(t.p2, t.p3)), distance(t.p3, t.p1));
    if (!(fabs(cross(minus(t.p1, t.p3), minus(t.p2, t.p3))) > 0.02 * longest * longest))
        sheet_refuse(
            page, "the triangle is too flat: its height must be at least 0.02 of its longest side");
    return !page->refusal && are_apart(page, t.p1, t.p3, "the triangle's corners");
}

/* The point moves as the square root of u near both ends. */
static ab_point cubic_point(double phi, const void *piece) {
    return ab_aspline_cubic_point(*(const ab_aspline_cubic *)piece, pow(sin(phi), 2));
}

static void draw_outline(sheet *page, const outline_shape *shape, double fullness) {
    const panel p = panel_open(page, bare_plane(-1.25, 1.25, -1.25, 1.25, shape->name));
    const ab_point *c = shape->corners;
    const size_t count = shape->count;
    for (size_t i = 0; i < count; i++) {
        const ab_triangle t = {between(c[(i + count - 1) % count], c[i], 0.5), c[i],
                               between(c[i], c[(i + 1) % count], 0.5)};
        const ab_aspline_cubic piece = {t, fullness, fullness, fullness / 3, -0.3, -0.3};
        plot_line(&p, (ab_point[]){t.p3, t.p2, t.p1, t.p3}, 4,
                  pen(GREY, THIN, DASHED, "triangles"));
        plot_curve(&p, cubic_point, &piece, 0, M_PI / 2, pen(BLUE, BOLD, SOLID, "cubic pieces"));
        plot_marker(&p, t.p3, (style){BLACK, 1.5, SOLID, "joints", DISC});
    }
}

static void draw_cubic_outlines(sheet *page, const settings *given) {
    sheet_layout(page, PAGE_WIDTH, 165, 1, 3);
    for (size_t i = 0; i < COUNT(outline_shapes); i++)
        draw_outline(page, &outline_shapes[i], setting_list(given, "fullness", NULL)[i]);
}

const figure cubic_outlines = {
    draw_cubic_outlines,
    {NUMBERS("fullness", "1,1.6,4", "b201 = b102 = 3 b111 of each outline; b120 and b021 are -0.3",
             3, 0.01, 100)}};

static ab_point net_point(int i, int j) {
    return xy((i + j / 2.0) / 3, j * sqrt(3) / 6);
}

static style sign_dots(const char *sign) {
    if (g_str_has_prefix(sign, "≤") || g_str_has_suffix(sign, "-1"))
        return dots(RED, SQUARE, "negative, or not positive");
    return sign[0] == '>'   ? dots(BLUE, TRIANGLE, "positive")
           : sign[0] == '=' ? dots(BLACK, RING, "zero")
                            : dots(BLACK, CROSS, "no condition");
}

/* Signs run row by row from the base, from p3 towards p1. */
static void draw_sign_net(sheet *page, const char *const signs[10], const char *title) {
    const panel p = panel_open(page, bare_plane(-0.17, 1.2, -0.16, 1, title));
    for (int k = 0; k < 3; k++) {
        plot_edge(&p, net_point(0, k), net_point(3 - k, k), pen(LIGHT_GREY, THIN, SOLID, NULL));
        plot_edge(&p, net_point(k, 0), net_point(k, 3 - k), pen(LIGHT_GREY, THIN, SOLID, NULL));
        plot_edge(&p, net_point(k + 1, 0), net_point(0, k + 1), pen(LIGHT_GREY, THIN, SOLID, NULL));
    }
    for (int j = 0; j <= 3; j++) {
        for (int i = 0; i + j <= 3; i++) {
            const char *sign = *signs++;
            plot_marker(&p, net_point(i, j), sign_dots(sign));
            plot_label(&p, net_point(i, j),
                       j == 0   ? 270
                       : j == 3 ? 90
                       : i == 0 ? 165
                                : 25,
                       worded(page, "$b_{%d%d%d} %s$", i, j, 3 - i - j, sign), BLACK);
        }
    }
}

static void draw_coefficient_signs(sheet *page, const settings *given) {
    static const char *const tangent[] = {"= 0", "> 0", "> 0", "= 0", "= 0",
                                          "",    "= 0", "",    "",    "= -1"};
    static const char *const smooth[] = {"= 0", "> 0", "> 0", "= 0", "= 0",
                                         "",    "= 0", "≤ 0", "≤ 0", "= -1"};
    (void)given;
    sheet_layout(page, PAGE_WIDTH, 205, 1, 2);
    draw_sign_net(page, tangent, "$C^1$: what tangency alone demands");
    draw_sign_net(page, smooth, "$C^3$: the conditions (4.11)");
}

const figure coefficient_signs = {.draw = draw_coefficient_signs};

static void draw_ray_parameter(sheet *page, const settings *given) {
    const ab_triangle t = setting_triangle(given, "triangle");
    const double u = setting(given, "u");
    const double *b = setting_list(given, "coefficients", NULL);
    const ab_aspline_cubic piece = {t, b[0], b[1], b[2], b[3], b[4]};
    ab_box box = NO_BOUNDS;
    if (!(b[0] > 0 && b[1] > 0 && b[3] <= 0 && b[4] <= 0))
        sheet_refuse(page, "b201 and b102 must be positive, and b120 and b021 may not be");
    if (!is_open_triangle(page, t))
        return;
    cover_segment(&box, ab_conic_segment(ab_aspline_conic(t, 1)), true);
    const panel p = open_fitted(page, 230, bare_around(box, 0.13, NULL));
    plot_curve(&p, cubic_point, &piece, 0, M_PI / 2, pen(BLUE, BOLD, SOLID, "cubic piece"));
    plot_edge(&p, t.p2, between(t.p3, t.p1, u), pen(RED, 0.9, DASH_DOT, "ray of parameter $u$"));
    plot_line(&p, (ab_point[]){t.p3, t.p2, t.p1, t.p3}, 4, pen(GREY, THIN, DASHED, "triangle"));
    draw_named_point(&p, t.p3, 180, "$p_3$");
    draw_named_point(&p, t.p2, 90, "$p_2$");
    draw_named_point(&p, t.p1, 0, "$p_1$");
    draw_named_point(&p, between(t.p3, t.p1, u), 270, "$u p_1 + (1 - u) p_3$");
    draw_named_point(&p, ab_aspline_cubic_point(piece, u), 45, "$(α_1, α_2)$");
}

const figure ray_parameter = {draw_ray_parameter,
                              {STUDY_PARAMETER,
                               NUMBER("u", "0.35", "the ray's parameter", 0.01, 0.99),
                               NUMBERS("coefficients", "0.35,0.33,0,-0.44,-0.33",
                                       "b201, b102, b111, b120 and b021", 5, -100, 100)}};
