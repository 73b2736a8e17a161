/* Figure 6: the errors of the estimates against mu. */
#include "figures/conic/figures.h"

#include "figures/shapes.h"

#define LEAST_MU 1e-2
#define MOST_MU 1e3

/* Of the ellipse's size. Below it an error is mostly rounding. */
#define LEAST_ERROR 1e-12

typedef struct {
    cut_ellipse ellipse;
    conic_estimate *estimate;
    double factor; /* on the error; 0 where the parameter is the logarithm of mu */
} mu_sweep;

static double error_of(const mu_sweep *sweep, double mu) {
    return ellipse_error(sweep->ellipse, sweep->estimate, mu);
}

static ab_point error_at(double t, const void *context) {
    const mu_sweep *sweep = context;
    const double mu = sweep->factor > 0 ? t : exp(t);
    return xy(mu, fabs(error_of(sweep, mu)) * (sweep->factor > 0 ? sweep->factor : 1));
}

/* The error changes sign once, near the flat limit if the pieces are short. */
static double zero_of(const mu_sweep *sweep) {
    double low = LEAST_MU;
    double high = MOST_MU;
    const bool starts_positive = error_of(sweep, low) > 0;
    for (int step = 0; step < 60; step++) {
        const double middle = sqrt(low * high);
        *((error_of(sweep, middle) > 0) == starts_positive ? &low : &high) = middle;
    }
    return low;
}

static void draw_whole_range(sheet *page, const mu_sweep *sweep, double zero, style look) {
    const double highest = larger(fabs(error_of(sweep, LEAST_MU)), fabs(error_of(sweep, MOST_MU)));
    const double top = pow(10, ceil(log10(highest) + 0.1));
    const panel p = panel_open(page, (panel_spec){.x = {LEAST_MU, MOST_MU, "$μ$", true},
                                                  .y = {1e-6 * top, top, "error", true},
                                                  .title = look.label});
    plot_curve(&p, error_at, sweep, log(LEAST_MU), log(zero), look);
    plot_curve(&p, error_at, sweep, log(zero), log(MOST_MU), look);
}

static void draw_near_limit(sheet *page, mu_sweep sweep, double limit, double zero, style look) {
    const double reach = smaller(2.5 * fabs(zero - limit), 0.9 * limit);
    const double highest =
        larger(fabs(error_of(&sweep, limit - reach)), fabs(error_of(&sweep, limit + reach)));
    const int power = -(int)floor(log10(highest));
    sweep.factor = pow(10, power);
    if (highest < LEAST_ERROR * extent(sweep.ellipse.semi_axes)) {
        sheet_refuse(page,
                     "the errors near the flat limit are too small for doubles; use fewer pieces");
        return;
    }
    const panel p =
        panel_open(page, (panel_spec){.x = {limit - reach, limit + reach, "$μ$", false},
                                      .y = {0, 1.1 * highest * sweep.factor,
                                            worded(page, "error $× 10^{%d}$", power), false},
                                      .title = worded(page, "near $μ = %g$", limit)});
    plot_upright(&p, limit, pen(GREY, THIN, DASHED, "the flat limit, 2 or 6/5"));
    plot_curve(&p, error_at, &sweep, p.x.low, p.x.high, look);
}

static void draw_pair(sheet *page, mu_sweep sweep, double limit, style look) {
    const double zero = zero_of(&sweep);
    draw_whole_range(page, &sweep, zero, look);
    draw_near_limit(page, sweep, limit, zero, look);
}

static void draw_estimate_errors(sheet *page, const settings *given) {
    const cut_ellipse e = {setting_point(given, "semi_axes", 0), (int)setting(given, "pieces")};
    if (e.pieces % 4 != 0) {
        sheet_refuse(page, "the number of pieces must be a multiple of 4");
        return;
    }
    sheet_layout(page, PAGE_WIDTH, 330, 2, 2);
    draw_pair(page, (mu_sweep){e, ab_conic_linear_estimate, 0}, 2,
              pen(GREEN, 0, SOLID, "$|λ(μ) - L|$"));
    draw_pair(page, (mu_sweep){e, ab_conic_power_estimate, 0}, 1.2,
              pen(BLUE, 0, SOLID, "$|ℒ(μ) - L|$"));
}

const figure estimate_errors = {
    draw_estimate_errors,
    {SEMI_AXES_PARAMETER("2,1"), {"pieces", "64", "a multiple of 4", 1, 1, 1, 4, 256, true, NULL}}};
