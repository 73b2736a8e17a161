#include "paper-repro/aspline/checks.h"

#include "figures/aspline/figures.h"
#include "figures/aspline/studies.h"
#include "figures/plot/text.h"
#include "paper-repro/inspection/shapes.h"
#include "validate/reference/aspline.h"

/* On ln b. The least energy changes only with the square of it. */
#define FOR_THE_PIECE 1e-8
#define FOR_ITS_ENERGY 2e-4

static ab_point cubic_point(double phi, const void *piece) {
    return cubic_on_ray(*(const ab_aspline_cubic *)piece, pow(sin(phi), 2));
}

static void expect_triangle(inspection *in, const char *name, ab_triangle t) {
    expect_points(in, name, POINTS(t.p3, t.p2, t.p1, t.p3));
}

static void expect_corners(inspection *in, ab_triangle t) {
    expect_plane(in);
    expect_named_point(in, "$p_1$", t.p1);
    expect_named_point(in, "$p_2$", t.p2);
    expect_named_point(in, "$p_3$", t.p3);
}

void check_cubic_outlines(inspection *in, const settings *given) {
    for (size_t k = 0; k < COUNT(outline_shapes); k++) {
        const ab_point *c = outline_shapes[k].corners;
        const size_t count = outline_shapes[k].count;
        const double b = setting_list(given, "fullness", NULL)[k];
        next_panel(in);
        expect_title(in, outline_shapes[k].name);
        expect_plane(in);
        for (size_t i = 0; i < count; i++) {
            const ab_point apex = c[(i + 1) % count];
            const ab_triangle t = {between(c[i], apex, 0.5), apex,
                                   between(c[(i + 2) % count], apex, 0.5)};
            expect_triangle(in, "triangles", t);
            expect_curve(in, "cubic pieces", cubic_point,
                         &(ab_aspline_cubic){t, b, b, b / 3, -0.3, -0.3}, xy(0, M_PI / 2));
            expect_points(in, "joints", POINTS(t.p1));
        }
    }
}

/* The curve passes through p1 and p3, tangent to the sides, so the coefficients there vanish. */
static void expect_coefficient(inspection *in, int i, int j, bool is_smooth) {
    const int k = 3 - i - j;
    const ab_point at = times(along(xy(i, 0), heading(M_PI / 3), j), 1.0 / 3);
    const bool is_zero = j < 2 && i * k == 0;
    const char *sign = is_zero               ? "= 0"
                       : j == 0              ? "> 0"
                       : j == 3              ? "= -1"
                       : j == 2 && is_smooth ? "≤ 0"
                                             : "";
    expect_points(in,
                  is_zero   ? "zero"
                  : j == 0  ? "positive"
                  : sign[0] ? "negative, or not positive"
                            : "no condition",
                  POINTS(at));
    expect_label(in, named(in, "$b_{%d%d%d} %s$", i, j, k, sign), at);
}

void check_coefficient_signs(inspection *in, const settings *given) {
    (void)given;
    for (int is_smooth = 0; is_smooth < 2; is_smooth++) {
        next_panel(in);
        expect_title(in, is_smooth ? "$C^3$: the conditions (4.11)"
                                   : "$C^1$: what tangency alone demands");
        for (int j = 0; j <= 3; j++)
            for (int i = 0; i + j <= 3; i++)
                expect_coefficient(in, i, j, is_smooth);
    }
}

void check_ray_parameter(inspection *in, const settings *given) {
    const double *b = setting_list(given, "coefficients", NULL);
    const ab_triangle t = setting_triangle(given, "triangle");
    const ab_aspline_cubic piece = {
        t, .b201 = b[0], .b102 = b[1], .b111 = b[2], .b120 = b[3], .b021 = b[4]};
    const double u = setting(given, "u");
    const ab_point foot = along(times(t.p1, u), t.p3, 1 - u);
    next_panel(in);
    expect_corners(in, t);
    expect_triangle(in, "triangle", t);
    expect_curve(in, "cubic piece", cubic_point, &piece, xy(0, M_PI / 2));
    expect_points(in, "ray of parameter $u$", POINTS(t.p2, foot));
    expect_named_point(in, "$u p_1 + (1 - u) p_3$", foot);
    expect_named_point(in, "$(α_1, α_2)$", cubic_on_ray(piece, u));
}

typedef struct {
    ab_triangle triangle;
    double b;
} quadratic_piece;

static ab_point quadratic_point(double phi, const void *context) {
    const quadratic_piece *piece = context;
    return quadratic_on_ray(piece->triangle, piece->b, pow(sin(phi), 2));
}

static void expect_piece(inspection *in, const char *name, ab_triangle t, double b) {
    expect_curve(in, name, quadratic_point, &(quadratic_piece){t, b}, xy(0, M_PI / 2));
}

static aspline_weights weights_of(const settings *given, size_t index, ab_aspline_model model) {
    return (aspline_weights){setting_point(given, "weights", index).x,
                             setting_point(given, "weights", index).y, model};
}

void check_triangle_optima(inspection *in, const settings *given) {
    const ab_triangle t = setting_triangle(given, "triangle");
    const double best[] = {
        find_least_piece(t, weights_of(given, 0, AB_ASPLINE_TRUE), FOR_THE_PIECE).b,
        find_least_piece(t, weights_of(given, 0, AB_ASPLINE_SIMPLIFIED), FOR_THE_PIECE).b};
    for (int i = 0; i < 3; i++) {
        next_panel(in);
        expect_title(in, i < 2 ? named(in, "$b_{101}$ = %#.3g", best[i] * best[i] / 2) : "both");
        expect_corners(in, t);
        expect_triangle(in, "triangles", t);
        if (i != 1)
            expect_piece(in, "least true energy", t, best[0]);
        if (i != 0)
            expect_piece(in, "least simplified energy", t, best[1]);
    }
}

/* The tangents at the joint and at an end meet on the bisector of their radii. */
static ab_triangle on_semicircle(double x0, double side) {
    const ab_point joint = heading(acos(x0));
    return (ab_triangle){joint, times(plus(joint, xy(side, 0)), 1 / (1 + side * x0)), {side, 0}};
}

static void expect_semicircle(inspection *in, double x0, aspline_weights weights) {
    expect_plane(in);
    expect_arc(in, "semicircle", xy(0, 0), 1, xy(0, M_PI));
    for (int side = -1; side <= 1; side += 2) {
        const ab_triangle t = on_semicircle(x0, side);
        expect_triangle(in, "triangles", t);
        expect_piece(in, "spline", t, find_least_piece(t, weights, FOR_THE_PIECE).b);
        expect_points(in, "joints", POINTS(t.p3, t.p1));
    }
}

void check_semicircle_setup(inspection *in, const settings *given) {
    const double x0 = setting(given, "joint");
    next_panel(in);
    expect_semicircle(in, x0, weights_of(given, 0, AB_ASPLINE_SIMPLIFIED));
    expect_named_point(in, "$p_1$", xy(1, 0));
    expect_named_point(in, "$p_2$", on_semicircle(x0, 1).p2);
    expect_named_point(in, "$p_3 = p_1′ = (x_0, y_0)$", on_semicircle(x0, 1).p3);
    expect_named_point(in, "$p_2′$", on_semicircle(x0, -1).p2);
    expect_named_point(in, "$p_3′$", xy(-1, 0));
}

static double least_energy(double x0, const void *context) {
    const aspline_weights *weights = context;
    return find_least_piece(on_semicircle(x0, 1), *weights, FOR_ITS_ENERGY).energy +
           find_least_piece(on_semicircle(x0, -1), *weights, FOR_ITS_ENERGY).energy;
}

static void expect_joint_sweep(inspection *in, const settings *given, size_t index) {
    const aspline_weights simplified = weights_of(given, index, AB_ASPLINE_SIMPLIFIED);
    const aspline_weights exact = weights_of(given, index, AB_ASPLINE_TRUE);
    const double x0 = setting(given, "joint");
    expect_axes(in, "joint $x_0$", "least energy");
    expect_graph(in, "simplified energy",
                 (graph){least_energy, &simplified, -sin(JOINT_SWEEP), sin(JOINT_SWEEP), 0});
    expect_graph(in, "true energy",
                 (graph){least_energy, &exact, -sin(JOINT_SWEEP), sin(JOINT_SWEEP), 0});
    expect_points(
        in, "the spline that is drawn",
        POINTS(
            {x0, find_least_piece(on_semicircle(x0, 1), simplified, FOR_THE_PIECE).energy +
                     find_least_piece(on_semicircle(x0, -1), simplified, FOR_THE_PIECE).energy}));
}

void check_semicircle_optima(inspection *in, const settings *given) {
    size_t count = 0;
    setting_list(given, "weights", &count);
    for (size_t i = 0; i < 2 * count; i++) {
        const size_t column = i < count ? i : i - count;
        const aspline_weights weights = weights_of(given, column, AB_ASPLINE_SIMPLIFIED);
        next_panel(in);
        expect_title(in, named(in, "$β = %s$, $γ = %s$", fraction_of(weights.beta).text,
                               fraction_of(weights.gamma).text));
        if (i < count)
            expect_semicircle(in, setting(given, "joint"), weights);
        else
            expect_joint_sweep(in, given, column);
    }
}

void check_contour_setup(inspection *in, const settings *given) {
    static const char *const primes[] = {"", "′", "″"};
    const ab_triangle outer = setting_triangle(given, "triangle");
    next_panel(in);
    expect_plane(in);
    expect_triangle(in, "outer triangle", outer);
    for (size_t i = 0; i < 3; i++) {
        const ab_triangle t =
            contour_triangle((ab_point[]){outer.p3, outer.p2, outer.p1}, i, setting(given, "u"));
        expect_piece(in, "spline", t, setting(given, "b"));
        expect_points(in, "bases of the pieces", POINTS(t.p3, t.p1));
        expect_named_point(in, named(in, "$p_1%s$", primes[i]), t.p3);
        expect_named_point(in, named(in, "$p_2%s$", primes[i]), t.p2);
    }
}

typedef struct {
    least_contour best;
    ab_triangle triangles[3];
} solved_contour;

/* There may be several minima. The library says which is meant, and the reference finds it anew. */
static solved_contour contour_for(const settings *given, double ratio) {
    const ab_triangle outer = setting_triangle(given, "triangle");
    const ab_point corners[] = {outer.p3, outer.p2, outer.p1};
    solved_contour c = {
        .best = find_least_contour(corners, (aspline_weights){ratio, 1, AB_ASPLINE_SIMPLIFIED},
                                   solve_contour(corners, ratio).slider)};
    for (size_t i = 0; i < 3; i++)
        c.triangles[i] = contour_triangle(corners, i, c.best.u);
    return c;
}

static const char *ratio_name(inspection *in, double ratio) {
    return named(in, "$β/γ = %s$", fraction_of(ratio).text);
}

static void expect_contour(inspection *in, const settings *given, const double *ratios,
                           size_t index) {
    const solved_contour own = contour_for(given, ratios[index]);
    const solved_contour first =
        index > 0 && is_in_doubt(in, "the contour of (a)") ? contour_for(given, ratios[0]) : own;
    expect_title(in, named(in, "%s,  $u = %.4f$", ratio_name(in, ratios[index]), own.best.u));
    expect_plane(in);
    expect_triangle(in, "outer triangle", setting_triangle(given, "triangle"));
    for (size_t i = 0; i < 3; i++) {
        expect_piece(in, ratio_name(in, ratios[index]), own.triangles[i], own.best.b[i]);
        expect_points(in, "joints", POINTS(own.triangles[i].p3, own.triangles[i].p1));
        if (index > 0)
            expect_piece(in, "the contour of (a)", first.triangles[i], first.best.b[i]);
    }
}

void check_contour_optima(inspection *in, const settings *given) {
    size_t count = 0;
    const double *ratios = setting_list(given, "ratios", &count);
    for (size_t i = 0; i < count; i++)
        if (next_panel(in))
            expect_contour(in, given, ratios, i);
    if (!next_panel(in))
        return;
    expect_title(in, "their second pieces, enlarged");
    expect_plane(in);
    for (size_t i = 0; i < count; i++) {
        const solved_contour c = contour_for(given, ratios[i]);
        expect_piece(in, ratio_name(in, ratios[i]), c.triangles[1], c.best.b[1]);
    }
}

static void expect_near(cell_reader *in, double value) {
    expect_number(in, value, 1e-5 * fabs(value));
}

void check_measure_table(cell_reader *in, const settings *given) {
    const ab_point way = heading(setting(given, "angle") * DEGREE);
    const ab_triangle t = {{1, 0}, {0, 0}, way};
    size_t count = 0;
    const double *b = setting_list(given, "b", &count);
    expect_texts(in,
                 "$b$|$b_{101}$|true\nlength|simplified\nlength|true\nbending|simplified\nbending");
    for (size_t i = 0; i < count; i++) {
        expect_near(in, b[i]);
        expect_near(in, b[i] * b[i] / 2);
        expect_near(in, aspline_quadrature(t, b[i], AB_ASPLINE_TRUE, AB_LENGTH));
        expect_near(in, aspline_quadrature(t, b[i], AB_ASPLINE_SIMPLIFIED, AB_LENGTH));
        expect_near(in, 2 * aspline_quadrature(t, b[i], AB_ASPLINE_TRUE, AB_ENERGY));
        expect_near(in, 2 * aspline_quadrature(t, b[i], AB_ASPLINE_SIMPLIFIED, AB_ENERGY));
    }
}

void check_contour_table(cell_reader *in, const settings *given) {
    size_t count = 0;
    const double *ratios = setting_list(given, "ratios", &count);
    expect_texts(in, "$β/γ$|$u$|$b_{101}$|$b_{101}′$|$b_{101}″$|energy");
    for (size_t i = 0; i < count; i++) {
        const least_contour best = contour_for(given, ratios[i]).best;
        expect_texts(in, fraction_of(ratios[i]).text);
        expect_near(in, best.u);
        for (size_t k = 0; k < 3; k++)
            expect_near(in, best.b[k] * best.b[k] / 2);
        expect_near(in, best.energy);
    }
}
