/* Figures 1 to 5: single conics. */
#include "figures/conic/figures.h"

#include "figures/plot/text.h"
#include "figures/shapes.h"

#define WEIGHTS_PARAMETER LIST("weights", "3,1,1/3", "the weights of the conics", 1, 6, 1e-3, 1e3)

static style weight_pen(sheet *page, size_t index, double w) {
    static const struct {
        unsigned colour;
        dash_kind dash;
    } looks[] = {{GREEN, DASH_DOT}, {RED, SOLID},    {BLUE, LONG_DASH},
                 {ORANGE, DASHED},  {BROWN, DOTTED}, {SKY_BLUE, SOLID}};
    return pen(looks[index].colour, 0, looks[index].dash,
               worded(page, "$w = %s$", fraction_of(w).text));
}

static bool is_off_chord(sheet *page, ab_point b1) {
    if (fabs(b1.y) < 0.01 * larger(fabs(b1.x), 1))
        sheet_refuse(page, "the middle point (%g, %g) is too near the chord's line, y = 0", b1.x,
                     b1.y);
    return !page->refusal;
}

static panel_spec frame_of_polygon(ab_point b1, const char *title) {
    ab_box box = NO_BOUNDS;
    cover_segment(&box, ab_conic_segment(conic_through(b1, 1)), true);
    return plane_around(box, 0.12, title);
}

static void draw_weights(const panel *p, const settings *given, ab_point b1) {
    size_t count = 0;
    const double *weights = setting_list(given, "weights", &count);
    for (size_t i = 0; i < count; i++)
        draw_conic(p, conic_through(b1, weights[i]), weight_pen(p->page, i, weights[i]));
    draw_controls(p, ab_conic_segment(conic_through(b1, 1)),
                  pen(MAGENTA, THIN, SOLID, "control polygon"));
    plot_label(p, xy(-1, 0), 180, "$b_0$", BLACK);
    plot_label(p, b1, 10, "$b_1$", BLACK);
    plot_label(p, xy(1, 0), 0, "$b_2$", BLACK);
}

static void draw_conic_weights(sheet *page, const settings *given) {
    const ab_point b1 = setting_point(given, "middle", 0);
    size_t count = 0;
    const double *weights = setting_list(given, "weights", &count);
    if (!is_off_chord(page, b1))
        return;
    const panel p = open_fitted(page, 280, frame_of_polygon(b1, NULL));
    draw_weights(&p, given, b1);
    for (size_t i = 0; i < count && count <= 3; i++)
        plot_label(&p, ab_conic_point(conic_through(b1, weights[i]), 0.5), 270,
                   weights[i] > 1   ? "hyperbola"
                   : weights[i] < 1 ? "ellipse"
                                    : "parabola",
                   weight_pen(page, i, weights[i]).colour);
}

const figure conic_weights = {
    draw_conic_weights,
    {NUMBERS("middle", "0,2", "b1, for the ends (-1,0) and (1,0)", 2, -1e3, 1e3),
     WEIGHTS_PARAMETER}};

typedef struct {
    double (*mu)(ab_conic curve);
    double chord;
} height_sweep;

static ab_point mu_at(double log_h, const void *context) {
    const height_sweep *sweep = context;
    return xy(exp(log_h), sweep->mu(conic_through(xy(0, 2 * exp(log_h) / sweep->chord), 1)));
}

static bool is_range(sheet *page, ab_point range, const char *name) {
    if (!(range.y >= 2.5 * range.x))
        sheet_refuse(page, "the second of %s must be at least 2.5 times the first", name);
    return !page->refusal;
}

static void draw_against_height(sheet *page, const settings *given, double (*mu)(ab_conic),
                                axis values, double flat_limit) {
    const ab_point heights = setting_point(given, "heights", 0);
    const height_sweep sweep = {mu, setting(given, "chord")};
    if (heights.x < 1e-3 * sweep.chord)
        sheet_refuse(page, "the heights must start at 0.001 chords or more");
    if (!is_range(page, heights, "the heights"))
        return;
    const char *name = worded(page, "height $h$ of $b_1$ over a chord of length %g", sweep.chord);
    sheet_layout(page, COLUMN_WIDTH, 200, 1, 1);
    const panel p =
        panel_open(page, (panel_spec){.x = {heights.x, heights.y, name, true}, .y = values});
    plot_level(&p, flat_limit, pen(GREY, THIN, DASHED, "limit as $h → 0$"));
    plot_level(&p, 1, pen(GREY, 0.8, DOTTED, "limit as $h → ∞$"));
    plot_curve(&p, mu_at, &sweep, log(heights.x), log(heights.y),
               pen(BLUE, 0, SOLID, values.label));
}

static void draw_mu_hat(sheet *page, const settings *given) {
    draw_against_height(page, given, ab_conic_mu_hat, (axis){0.92, 2.08, "$μ̂$", false}, 2);
}

static void draw_mu_star(sheet *page, const settings *given) {
    draw_against_height(page, given, ab_conic_mu_star, (axis){0.98, 1.24, "$μ*$", false}, 1.2);
}

#define HEIGHT_PARAMETERS(heights)                                                                 \
    NUMBER("chord", "2", "the chord's length", 1e-3, 1e3),                                         \
        NUMBERS("heights", heights, "the least and the greatest height of b1", 2, 1e-6, 1e12)

const figure mu_hat_graph = {draw_mu_hat, {HEIGHT_PARAMETERS("0.01,1000")}};
const figure mu_star_graph = {draw_mu_star, {HEIGHT_PARAMETERS("0.01,1e8")}};

typedef struct {
    conic_estimate *estimate; /* NULL for the length itself */
    ab_point b1;
} weight_sweep;

static ab_point length_at(double log_w, const void *context) {
    const weight_sweep *sweep = context;
    const ab_conic curve = conic_through(sweep->b1, exp(log_w));
    return xy(curve.w, sweep->estimate ? sweep->estimate(curve, 2) : ab_conic_length(curve));
}

/* The name stands at the end of the level that the curves leave free. */
static void mark_length(const panel *p, double length, bool is_lowest, const char *name) {
    const double x = exp(mix(log(p->x.low), log(p->x.high), is_lowest ? 0.92 : 0.08));
    plot_level(p, length, pen(GREY, 0.4, SOLID, worded(p->page, "_%s", name)));
    plot_label(p, xy(x, length), is_lowest ? 90 : 270, name, BLACK);
}

static void draw_lengths(sheet *page, ab_point b1, ab_point weights) {
    const ab_conic parabola = conic_through(b1, 1);
    const double polygon = distance(parabola.b0, b1) + distance(b1, parabola.b2);
    const struct {
        conic_estimate *estimate;
        style look;
    } graphs[] = {{NULL, pen(BLACK, 0.8, SOLID, "length $L(w)$")},
                  {ab_conic_linear_estimate, pen(RED, 0, DASHED, "$λ(2)$")},
                  {estimate_at_mu_hat, pen(GREEN, 0, DOTTED, "$λ(μ̂)$")},
                  {estimate_at_mu_star, pen(BLUE, 0, DASH_DOT, "$ℒ(μ*)$")}};
    const char *title = worded(page, "$μ̂$ = %.3f,  $μ* = %.3f$", ab_conic_mu_hat(parabola),
                               ab_conic_mu_star(parabola));
    const panel p = panel_open(
        page, (panel_spec){.x = {weights.x, weights.y, "weight $w$", true},
                           .y = {mix(2, polygon, -0.06), mix(2, polygon, 1.06), "length", false},
                           .title = title});
    mark_length(&p, 2, true, "$L_b$");
    mark_length(&p, ab_conic_length(parabola), false, "$L_q$");
    mark_length(&p, polygon, false, "$L_p$");
    for (size_t i = 0; i < COUNT(graphs); i++)
        plot_curve(&p, length_at, &(weight_sweep){graphs[i].estimate, b1}, log(p.x.low),
                   log(p.x.high), graphs[i].look);
}

static void draw_conic_estimates(sheet *page, const settings *given) {
    size_t count = 0;
    setting_list(given, "middles", &count);
    if (!is_range(page, setting_point(given, "range", 0), "the range"))
        return;
    sheet_layout(page, PAGE_WIDTH, 173 * (double)count, (int)count, 2);
    for (size_t i = 0; i < count && is_off_chord(page, setting_point(given, "middles", i)); i++) {
        const ab_point b1 = setting_point(given, "middles", i);
        const panel p =
            panel_open(page, frame_of_polygon(b1, worded(page, "$b_1 = (%g, %g)$", b1.x, b1.y)));
        draw_weights(&p, given, b1);
        draw_lengths(page, b1, setting_point(given, "range", 0));
    }
}

const figure conic_estimates = {
    draw_conic_estimates,
    {LIST("middles", "0,2,0.5,3,1.5,1.5", "a b1 for each row, for the ends (-1,0) and (1,0)", 2, 4,
          -1e3, 1e3),
     WEIGHTS_PARAMETER,
     NUMBERS("range", "0.03,30", "the least and the greatest weight on the right", 2, 1e-6, 1e6)}};

static ab_point gamma_at(double angle, const void *ends) {
    return ab_conic_gamma(((const ab_point *)ends)[0], ((const ab_point *)ends)[1], angle);
}

static void draw_gamma(sheet *page, const settings *given) {
    const ab_point ends[] = {setting_point(given, "from", 0), setting_point(given, "to", 0)};
    const ab_point middle = between(ends[0], ends[1], 0.5);
    const ab_point half = half_way(ends[0], ends[1]);
    const double up = angle_of(half) / DEGREE + 90;
    ab_box box = NO_BOUNDS;
    if (!are_apart(page, ends[0], ends[1], "the ends"))
        return;
    for (int degrees = 0; degrees < 360; degrees++)
        cover_point(&box, gamma_at(degrees * DEGREE, ends));
    const panel p = open_fitted(page, COLUMN_WIDTH, plane_around(box, 0.08, NULL));
    for (int side = 0; side < 2; side++)
        draw_axis(&p, (ab_axis){middle, heading_degrees(up + 90 * side - 45)},
                  pen(GREY, THIN, DASHED, "at 45° to the chord"));
    for (int side = 0; side < 2; side++) {
        plot_curve(&p, gamma_at, ends, (side - 0.25) * M_PI, (side + 0.25) * M_PI,
                   pen(BLUE, 0, SOLID, "$γ$, where $μ* = 0$"));
        draw_named_point(&p, ends[side], up + 180, side ? "$b_2$" : "$b_0$");
        plot_label(&p, along(ends[side], left_of(half), 0.12), up, "$μ* < 0$", BLACK);
    }
    plot_label(&p, along(middle, left_of(half), 0.5), up, "$μ* > 0$", BLACK);
}

const figure gamma_curve = {draw_gamma,
                            {COORDINATES("from", "-1,0", "the end b0 as x,y", 2),
                             COORDINATES("to", "1,0", "the end b2 as x,y", 2)}};
