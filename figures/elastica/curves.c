/* Figures of single curves: fits, elastica and projections. */
#include "figures/elastica/figures.h"

#include "figures/shapes.h"

#include "lib/elastica/projection.h"
#include "lib/numeric/minimize.h"

#include <gsl/gsl_sf_ellint.h>

#define INPUT_PEN pen(GREY, 0, DASH_DOT, "input")
#define OUTPUT_PEN pen(BLUE, BOLD, SOLID, "projected cubic")

static ab_point elastica_point(double tau, const void *curve) {
    return ab_elastica_point(*(const ab_elastica *)curve, tau);
}

static double quarter_period(double k) {
    return gsl_sf_ellint_Kcomp(k, GSL_PREC_DOUBLE);
}

static void draw_elastica(const panel *p, ab_elastica curve, style look) {
    plot_curve(p, elastica_point, &curve, 0, 1, look);
}

static void cover_elastica(ab_box *box, ab_elastica curve) {
    for (int i = 0; i <= 200; i++)
        cover_point(box, ab_elastica_point(curve, i / 200.0));
}

static panel open_bare(sheet *page, ab_box box, const char *title) {
    panel_spec spec = plane_around(box, 0.06, title);
    spec.is_bare = true;
    return panel_open(page, spec);
}

static ab_cubic in_degrees(polygon form) {
    return ab_polygon_cubic((polygon){form.a * DEGREE, form.b * DEGREE, form.l1, form.l2});
}

void draw_two_fits(sheet *page) {
    const ab_cubic curves[] = {{{0, 0}, {0, 0.75}, {1, 0.75}, {1, 0}},
                               {{0, 0}, {1.5, 1}, {-0.5, 1}, {1, 0}}};
    sheet_layout(page, PAGE_WIDTH, 195, 1, 2);
    for (size_t i = 0; i < COUNT(curves); i++) {
        ab_elastica_fit fit;
        char title[64];
        ab_cubic_fit(curves[i], AB_FIT_L2, &fit);
        g_snprintf(title, sizeof title, "$L^2$ distance %.2g,  $e_λ$ = %.3f", fit.l2,
                   ab_cubic_residual(curves[i]));
        const panel p = panel_open(page, plane(-0.1, 1.1, -0.08, 0.85, title));
        draw_cubic(&p, curves[i], pen(BLUE, BOLD, SOLID, "cubic"));
        draw_elastica(&p, fit.curve, pen(RED, 0, DASHED, "nearest elastica"));
    }
}

/* One whole period of xi_k. Its end tangents are parallel and its chord lies along the axis, so
 * every start with the same tangent angle gives the same boundary data. */
static ab_elastica whole_period(double k, double phase) {
    const double period = 4 * quarter_period(k);
    ab_elastica curve = {k, phase * period, period, 1, 0, {0, 0}};
    curve.scale = 1 / distance(ab_elastica_point(curve, 0), ab_elastica_point(curve, 1));
    curve.origin = times(ab_elastica_point(curve, 0), -1);
    return curve;
}

void draw_twin_elastica(sheet *page) {
    const ab_elastica first = whole_period(0.68, 0.09);
    const ab_elastica second = whole_period(0.68, 0.41);
    ab_box box = NO_BOUNDS;
    cover_elastica(&box, first);
    cover_elastica(&box, second);
    sheet_layout(page, COLUMN_WIDTH, 250, 1, 1);
    const panel p = panel_open(page, plane_around(box, 0.08, NULL));
    char label[64];
    g_snprintf(label, sizeof label, "length %.4f", first.scale * first.span);
    draw_elastica(&p, first, pen(BLUE, 0, SOLID, label));
    g_snprintf(label, sizeof label, "also length %.4f", second.scale * second.span);
    draw_elastica(&p, second, pen(RED, 0, DASH_DOT, label));
    for (int end = 0; end < 2; end++) {
        const ab_point at = ab_elastica_point(first, end);
        plot_arrow(&p, at, along(at, heading(ab_elastica_angle(first, end)), 0.2),
                   pen(GREEN, 0.9, SOLID, "end tangents"));
        plot_marker(&p, at, dots(BLACK, DISC, NULL));
    }
}

void draw_elastica_gallery(sheet *page) {
    static const double moduli[] = {0.3, 0.707, 0.855, 0.909, 0.97, 1, 1.02, 1.2, 3};
    sheet_layout(page, PAGE_WIDTH, 300, 3, 3);
    for (size_t i = 0; i < COUNT(moduli); i++) {
        const double k = moduli[i];
        const double reach = k < 1    ? 6 * quarter_period(k)
                             : k == 1 ? 6
                                      : 3 * quarter_period(1 / k) / k;
        const ab_elastica curve = {k, -reach, 2 * reach, 1, 0, {0, 0}};
        ab_box box = NO_BOUNDS;
        char title[32];
        cover_elastica(&box, curve);
        g_snprintf(title, sizeof title, "$k = %g$", k);
        const panel p = open_bare(page, box, title);
        draw_elastica(&p, curve, pen(RED, 0, SOLID, NULL));
    }
}

/* Steps of a fixed length down the gradient of the energy, in the logarithms of the legs. */
static polygon descend_energy(polygon form, int steps) {
    for (int i = 0; i < steps; i++) {
        const double here = ab_cubic_energy(ab_polygon_cubic(form));
        const ab_point fall = {here - ab_cubic_energy(ab_polygon_cubic(
                                          (polygon){form.a, form.b, form.l1 * 1.000001, form.l2})),
                               here - ab_cubic_energy(ab_polygon_cubic(
                                          (polygon){form.a, form.b, form.l1, form.l2 * 1.000001}))};
        form.l1 *= exp(0.05 * unit(fall).x);
        form.l2 *= exp(0.05 * unit(fall).y);
    }
    return form;
}

void draw_descent_troubles(sheet *page) {
    const polygon start = {125 * DEGREE, 115 * DEGREE, 0.7, 0.5};
    const polygon similar[] = {{100 * DEGREE, 90 * DEGREE, 0.95, 0.3},
                               {100 * DEGREE, 90 * DEGREE, 1, 0.3}};
    sheet_layout(page, PAGE_WIDTH, 190, 1, 2);
    const panel left =
        panel_open(page, plane(-0.4, 1.3, -0.05, 1.3, "descent on the bending energy"));
    draw_cubic(&left, ab_polygon_cubic(start), pen(GREY, 0, SOLID, "input"));
    for (int steps = 10; steps <= 30; steps += 10) {
        const ab_cubic curve = ab_polygon_cubic(descend_energy(start, steps));
        char label[32];
        g_snprintf(label, sizeof label, "%d steps", steps);
        draw_cubic(&left, curve, pen(RED, 0, SOLID, "output"));
        plot_label(&left, ab_cubic_point(curve, 0.5), 90, label, RED);
    }
    const panel right = panel_open(page, plane(-0.15, 1.1, -0.05, 0.8, "descent on $e_λ$"));
    for (size_t i = 0; i < 2; i++) {
        const dash_kind dash = i ? DASHED : SOLID;
        draw_cubic(&right, ab_polygon_cubic(similar[i]),
                   pen(GREY, 0, dash, i ? "a similar input" : "input"));
        draw_cubic(&right, ab_polygon_cubic(ab_descend_residual(similar[i], 0.05, 0)),
                   pen(RED, 0, dash, i ? "its output" : "output"));
    }
}

static void draw_leg_range(const panel *p, ab_point end, ab_point way, leg_range range,
                           double degrees) {
    const ab_point limits[] = {along(end, way, range.shortest), along(end, way, range.longest)};
    plot_line(p, limits, 2, pen(0xbfe3cb, 5, SOLID, "allowed legs"));
    plot_label(p, limits[0], degrees, "$L_{\\m\\i\\n}$", BLACK);
    plot_label(p, limits[1], degrees, "$L_{\\m\\a\\x}$", BLACK);
}

void draw_leg_limits(sheet *page) {
    const polygon before = {105 * DEGREE, 75 * DEGREE, 1.15, 0.42};
    const leg_range range = ab_leg_range(ab_polygon_delta(before));
    polygon after;
    ab_project_by_geometry(before, &after);
    sheet_layout(page, COLUMN_WIDTH, 260, 1, 1);
    const panel p = panel_open(page, plane(-0.55, 1.2, -0.08, 1.27, NULL));
    draw_leg_range(&p, xy(0, 0), heading(before.a), range, 190);
    draw_leg_range(&p, xy(1, 0), heading(M_PI - before.b), range, 10);
    draw_cubic(&p, ab_polygon_cubic(before), INPUT_PEN);
    draw_controls(&p, ab_cubic_segment(ab_polygon_cubic(before)), pen(GREY, THIN, DASHED, NULL));
    draw_cubic(&p, ab_polygon_cubic(after), OUTPUT_PEN);
    draw_controls(&p, ab_cubic_segment(ab_polygon_cubic(after)), pen(BLUE, THIN, DASHED, NULL));
}

static void draw_projection(sheet *page, polygon degrees, double threshold, const char *prefix) {
    const ab_cubic input = in_degrees(degrees);
    ab_cubic output;
    ab_elastica_fit guess;
    ab_cubic_project(input, AB_PROJECT_PUBLISHED, threshold, &output);
    ab_cubic_fit(output, AB_FIT_FIRST_GUESS, &guess);
    ab_box box = NO_BOUNDS;
    cover_segment(&box, ab_cubic_segment(input), false);
    cover_segment(&box, ab_cubic_segment(output), true);
    cover_elastica(&box, guess.curve);
    char title[96];
    g_snprintf(title, sizeof title, "%s$e_λ$: %.2f → %.3f", prefix, ab_cubic_residual(input),
               ab_cubic_residual(output));
    const panel p = open_bare(page, box, title);
    draw_cubic(&p, input, INPUT_PEN);
    draw_cubic(&p, output, OUTPUT_PEN);
    draw_elastica(&p, guess.curve, pen(RED, 0, DASHED, "first-guess elastica"));
    draw_controls(&p, ab_cubic_segment(output), pen(BLUE, 0.4, SOLID, "control polygon"));
}

void draw_two_thresholds(sheet *page) {
    const polygon input = {50, 35, 0.55, 1.1};
    sheet_layout(page, PAGE_WIDTH, 140, 1, 2);
    draw_projection(page, input, 0.4, "threshold 0.4;  ");
    draw_projection(page, input, 0.1, "threshold 0.1;  ");
}

void draw_feedback_examples(sheet *page) {
    static const polygon inputs[] = {{60, 45, 1.3, 0.2},  {100, 80, 0.25, 1.5},
                                     {35, -30, 1.3, 0.9}, {115, 110, 0.3, 0.35},
                                     {50, -10, 0.2, 1.1}, {40, 85, 1.6, 1.2}};
    sheet_layout(page, PAGE_WIDTH, 250, 2, 3);
    for (size_t i = 0; i < COUNT(inputs); i++)
        draw_projection(page, inputs[i], 0, "");
}

void draw_unconstrained_examples(sheet *page) {
    static const polygon inputs[] = {
        {124, 121, 0.8, 1.5}, {130, 85, 1.5, 0.3}, {55, -50, 1.2, 0.5}, {60, -20, 0.9, 0.9}};
    sheet_layout(page, PAGE_WIDTH, 290, 2, 2);
    for (size_t i = 0; i < COUNT(inputs); i++)
        draw_projection(page, inputs[i], 0,
                        i < 2 ? "breaks constraint 1;  " : "breaks constraint 2;  ");
}

typedef struct {
    ab_point knots[4];
    double degrees[4];
} spline_data;

/* Neighbours share the handle length at their knot, which makes the spline C1. */
static ab_cubic spline_piece(const spline_data *data, const double *log_handles, int i) {
    return (ab_cubic){
        data->knots[i],
        along(data->knots[i], heading_degrees(data->degrees[i]), exp(log_handles[i])),
        along(data->knots[i + 1], heading_degrees(data->degrees[i + 1]), -exp(log_handles[i + 1])),
        data->knots[i + 1]};
}

static double spline_misfit(const double *log_handles, const void *data) {
    double sum = 0;
    for (int i = 0; i < 3; i++)
        sum += pow(ab_cubic_residual(spline_piece(data, log_handles, i)), 2);
    return sum;
}

static void draw_spline(sheet *page, const spline_data *data) {
    static const unsigned colours[] = {BLUE, GREEN, BLUE};
    double log_handles[] = {-0.9, -0.9, -0.9, -0.9};
    double residuals[3];
    ab_box box = NO_BOUNDS;
    ab_minimize_from(spline_misfit, data, log_handles, 4);
    for (int i = 0; i < 3; i++) {
        cover_segment(&box, ab_cubic_segment(spline_piece(data, log_handles, i)), true);
        residuals[i] = ab_cubic_residual(spline_piece(data, log_handles, i));
    }
    char title[64];
    g_snprintf(title, sizeof title, "$e_λ$ = %.3f, %.3f, %.3f", residuals[0], residuals[1],
               residuals[2]);
    const panel p = open_bare(page, box, title);
    for (int i = 0; i < 3; i++) {
        const ab_cubic piece = spline_piece(data, log_handles, i);
        ab_elastica_fit fit;
        ab_cubic_fit(piece, AB_FIT_L2, &fit);
        draw_cubic(&p, piece,
                   pen(colours[i], BOLD, SOLID, i == 1 ? "middle cubic" : "outer cubics"));
        draw_elastica(&p, fit.curve, pen(RED, 0.9, DASHED, "nearest elastica"));
        draw_controls(&p, ab_cubic_segment(piece), pen(GREY, 0.4, SOLID, "control polygons"));
    }
}

void draw_elastic_splines(sheet *page) {
    static const spline_data splines[] = {
        {{{0, 0}, {1, 0.3}, {2, 0.1}, {3, 0.5}}, {75, -45, 35, -5}},
        {{{0, 0}, {0.1, 1}, {1.15, 1.05}, {1.9, 0.3}}, {135, 40, -45, -15}}};
    sheet_layout(page, PAGE_WIDTH, 150, 1, 2);
    for (size_t i = 0; i < COUNT(splines); i++)
        draw_spline(page, &splines[i]);
}
