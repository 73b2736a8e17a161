#include "figures/conic/figures.h"

#include "figures/shapes.h"

static void draw_three_weights(const panel *p, ab_point b1) {
    draw_conic(p, conic_through(b1, 3), pen(GREEN, 0, DASH_DOT, "$w = 3$"));
    draw_conic(p, conic_through(b1, 1), pen(RED, 0, SOLID, "$w = 1$"));
    draw_conic(p, conic_through(b1, 1.0 / 3), pen(BLUE, 0, LONG_DASH, "$w = 1/3$"));
    draw_controls(p, ab_conic_segment(conic_through(b1, 1)),
                  pen(MAGENTA, THIN, SOLID, "control polygon"));
    plot_label(p, xy(-1, 0), 180, "$b_0$", BLACK);
    plot_label(p, b1, 10, "$b_1$", BLACK);
    plot_label(p, xy(1, 0), 0, "$b_2$", BLACK);
}

void draw_conic_weights(sheet *page) {
    sheet_layout(page, COLUMN_WIDTH, 235, 1, 1);
    const panel p = panel_open(page, plane(-1.4, 1.4, -0.15, 2.15, NULL));
    draw_three_weights(&p, conic_examples[0]);
    plot_label(&p, xy(0, 1.33), 270, "hyperbola", GREEN);
    plot_label(&p, xy(0, 0.93), 270, "parabola", RED);
    plot_label(&p, ab_conic_point(conic_through(conic_examples[0], 1.0 / 3), 0.5), 90, "ellipse",
               BLUE);
}

static ab_point mu_hat_at(double log_h, const void *unused) {
    (void)unused;
    return xy(exp(log_h), ab_conic_mu_hat(conic_through(xy(0, exp(log_h)), 1)));
}

static ab_point mu_star_at(double log_h, const void *unused) {
    (void)unused;
    return xy(exp(log_h), ab_conic_mu_star(conic_through(xy(0, exp(log_h)), 1)));
}

static void draw_against_height(sheet *page, curve_function *mu, axis values, double flat_limit,
                                double farthest) {
    const char *name = "height $h$ of $b_1$ over a chord of length 2";
    sheet_layout(page, COLUMN_WIDTH, 200, 1, 1);
    const panel p = panel_open(page, (panel_spec){.x = {1e-2, farthest, name, true}, .y = values});
    plot_level(&p, flat_limit, pen(GREY, THIN, DASHED, "limit as $h → 0$"));
    plot_level(&p, 1, pen(GREY, 0.8, DOTTED, "limit as $h → ∞$"));
    plot_curve(&p, mu, NULL, log(1e-2), log(farthest), pen(BLUE, 0, SOLID, values.label));
}

void draw_mu_hat(sheet *page) {
    draw_against_height(page, mu_hat_at, (axis){0.92, 2.08, "$μ̂$", false}, 2, 1e3);
}

void draw_mu_star(sheet *page) {
    draw_against_height(page, mu_star_at, (axis){0.98, 1.24, "$μ*$", false}, 1.2, 1e8);
}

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
    plot_level(p, length, pen(GREY, 0.4, SOLID, NULL));
    plot_label(p, xy(is_lowest ? 18 : 0.05, length), is_lowest ? 90 : 270, name, BLACK);
}

static void draw_lengths(sheet *page, ab_point b1) {
    const ab_conic parabola = conic_through(b1, 1);
    const double polygon = distance(parabola.b0, b1) + distance(b1, parabola.b2);
    const struct {
        conic_estimate *estimate;
        style look;
    } series[] = {{NULL, pen(BLACK, 0.8, SOLID, "length $L(w)$")},
                  {ab_conic_linear_estimate, pen(RED, 0, DASHED, "$λ(2)$")},
                  {estimate_at_mu_hat, pen(GREEN, 0, DOTTED, "$λ(μ̂)$")},
                  {estimate_at_mu_star, pen(BLUE, 0, DASH_DOT, "$ℒ(μ*)$")}};
    char title[64];
    g_snprintf(title, sizeof title, "$μ̂$ = %.3f,  $μ*$ = %.3f", ab_conic_mu_hat(parabola),
               ab_conic_mu_star(parabola));
    const panel p = panel_open(
        page, (panel_spec){.x = {0.03, 30, "weight $w$", true},
                           .y = {mix(2, polygon, -0.06), mix(2, polygon, 1.06), "length", false},
                           .title = title});
    mark_length(&p, 2, true, "$L_b$");
    mark_length(&p, ab_conic_length(parabola), false, "$L_q$");
    mark_length(&p, polygon, false, "$L_p$");
    for (size_t i = 0; i < COUNT(series); i++)
        plot_curve(&p, length_at, &(weight_sweep){series[i].estimate, b1}, log(p.x.low),
                   log(p.x.high), series[i].look);
}

void draw_conic_estimates(sheet *page) {
    sheet_layout(page, PAGE_WIDTH, 520, 3, 2);
    for (size_t i = 0; i < COUNT(conic_examples); i++) {
        const ab_point b1 = conic_examples[i];
        char title[64];
        g_snprintf(title, sizeof title, "$b_1 = (%g, %g)$", b1.x, b1.y);
        const panel p = panel_open(page, plane(-1.5, 2, -0.3, b1.y + 0.35, title));
        draw_three_weights(&p, b1);
        draw_lengths(page, b1);
    }
}

static ab_point gamma_at(double angle, const void *unused) {
    (void)unused;
    return ab_conic_gamma(xy(-1, 0), xy(1, 0), angle);
}

void draw_gamma(sheet *page) {
    sheet_layout(page, COLUMN_WIDTH, 175, 1, 1);
    const panel p = panel_open(page, plane(-2, 2, -0.9, 0.9, NULL));
    for (int side = 0; side < 2; side++) {
        draw_axis(&p, (ab_axis){{0, 0}, heading_degrees(45 + 90 * side)},
                  pen(GREY, THIN, DASHED, "slopes ±1"));
        plot_curve(&p, gamma_at, NULL, (side - 0.25) * M_PI, (side + 0.25) * M_PI,
                   pen(BLUE, 0, SOLID, "$γ$, where $μ* = 0$"));
        plot_label(&p, xy(side ? -1 : 1, 0.15), 90, "$μ* < 0$", BLACK);
    }
    plot_label(&p, xy(0, 0.55), 90, "$μ* > 0$", BLACK);
    draw_named_point(&p, xy(-1, 0), 270, "$b_0$");
    draw_named_point(&p, xy(1, 0), 270, "$b_2$");
}

typedef struct {
    conic_estimate *estimate;
    bool is_log;
} mu_sweep;

static ab_point error_at(double t, const void *context) {
    const mu_sweep *sweep = context;
    const double mu = sweep->is_log ? exp(t) : t;
    return xy(mu, fabs(ellipse_error(2, 64, sweep->estimate, mu)) * (sweep->is_log ? 1 : 1e6));
}

static void draw_error_pair(sheet *page, conic_estimate *estimate, double best, double top,
                            style look) {
    const panel whole = panel_open(page, (panel_spec){.x = {1e-2, 1e3, "$μ$", true},
                                                      .y = {1e-8, 1e-1, "error", true},
                                                      .title = look.label});
    /* The error passes through zero just beside the flat limit, and a secant step finds where. */
    const double at_best = ellipse_error(2, 64, estimate, best);
    const double zero =
        best - 1e-4 * at_best / (ellipse_error(2, 64, estimate, best + 1e-4) - at_best);
    plot_curve(&whole, error_at, &(mu_sweep){estimate, true}, log(1e-2), log(zero), look);
    plot_curve(&whole, error_at, &(mu_sweep){estimate, true}, log(zero), log(1e3), look);
    char title[64];
    g_snprintf(title, sizeof title, "near $μ = %g$", best);
    const panel near = panel_open(page, (panel_spec){.x = {best - 6e-4, best + 6e-4, "$μ$", false},
                                                     .y = {0, top, "error $× 10^6$", false},
                                                     .title = title});
    plot_upright(&near, best, pen(GREY, THIN, DASHED, "the flat limit, 2 or 6/5"));
    plot_curve(&near, error_at, &(mu_sweep){estimate, false}, near.x.low, near.x.high, look);
}

void draw_estimate_errors(sheet *page) {
    sheet_layout(page, PAGE_WIDTH, 330, 2, 2);
    draw_error_pair(page, ab_conic_linear_estimate, 2, 1.2, pen(GREEN, 0, SOLID, "$|λ(μ) - L|$"));
    draw_error_pair(page, ab_conic_power_estimate, 1.2, 0.0022,
                    pen(BLUE, 0, SOLID, "$|ℒ(μ) - L|$"));
}
