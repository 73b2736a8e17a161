/* Propositions 2.2 and 3.3 and their series, as numerical limits. The chord has length 1, and h is
 * the height of b1 over its midpoint. */
#include "figures/conic/figures.h"
#include "paper-repro/conic/claims.h"

#include <arcbend/quad.h>

/* Small enough for two terms of a series, and large enough to keep nine digits of the second. */
#define SMALL 2e-3
#define LARGE 1e5

typedef double height_function(double h);

static ab_conic raised(double chord, double h) {
    return (ab_conic){{-chord / 2, 0}, {0, h}, {chord / 2, 0}, 1};
}

static double mu_hat(double h) {
    return ab_conic_mu_hat(raised(1, h));
}
static double mu_star(double h) {
    return ab_conic_mu_star(raised(1, h));
}
static double polygon_excess(double h) {
    return 4 * h * h / (hypot(1, 2 * h) + 1);
}
static double parabola_excess(double h) {
    return ab_conic_length(raised(1, h)) - 1;
}
static double log_denominator(double h) {
    return -log1p(polygon_excess(h));
}
static double log_numerator(double h) {
    return mu_star(h) * log_denominator(h);
}

/* (Lc - Lb) / (Lp - Lc). */
static double arc_ratio(double h) {
    return exp(log_numerator(h)) / mu_hat(h);
}

static double arc_length(double chord, double h) {
    ab_conic arc = raised(chord, h);
    arc.w = chord / hypot(chord, 2 * h);
    return ab_conic_length(arc);
}

static double arc_excess(double h) {
    return arc_length(1, h) - 1;
}

/* Of h^2 in an even series with this constant term, by Richardson's extrapolation. */
static double second_coefficient(height_function *f, double constant) {
    const double fine = (f(SMALL) - constant) / (SMALL * SMALL);
    return (4 * fine - (f(2 * SMALL) - constant) / (4 * SMALL * SMALL)) / 3;
}

static void claim_flat_limits(ledger *book) {
    claim_value(book, mu_hat(1e-9), "prop2_2.small");
    claim_value(book, mu_star(1e-9), "prop3_3.small");
    claim_value(book, second_coefficient(polygon_excess, 0), "series_small.Lp");
    claim_value(book, second_coefficient(parabola_excess, 0), "series_small.Lq");
    claim_value(book, second_coefficient(arc_excess, 0), "series_small.Lc");
    claim_value(book, second_coefficient(mu_hat, mu_hat(1e-9)), "series_small.muhat");
    claim_value(book, second_coefficient(arc_ratio, arc_ratio(1e-9)), "series_small.ratio");
    claim_value(book, second_coefficient(log_numerator, 0), "series_small.lognum");
    claim_value(book, second_coefficient(log_denominator, 0), "series_small.logden");
}

static double parabola_bracket(double h) {
    return 8 * h * (ab_conic_length(raised(1, h)) - h);
}
static double numerator_remainder(double h) {
    return log_numerator(h) - log((M_PI / 4 - 0.5) / h);
}
static double mu_hat_remainder(double h) {
    return (mu_hat(h) - 1 - 1 / h) * h * h;
}
static double arc_shortfall(double chord) {
    return M_PI * chord / 2 - arc_length(chord, 10 * LARGE);
}

/* The power of x in f between two places. */
static double power_of(height_function *f, double low, double high) {
    return log(f(high) / f(low)) / log(high / low);
}

static double scaled_mu_hat(double h) {
    return h * (mu_hat(h) - 1);
}
static double scaled_arc_ratio(double h) {
    return h * arc_ratio(h);
}

/* Removes a remainder in 1/h and ln(h)/h. */
static double far_limit(height_function *f) {
    return f(LARGE) - 4 * f(2 * LARGE) + 4 * f(4 * LARGE);
}

static void claim_tall_limits(ledger *book) {
    /* mu* is its limit plus a constant over ln(2h), which two heights eliminate. */
    const double logs[] = {log(2e20), log(2e40)};
    claim_value(book, mu_hat(1e20), "prop2_2.large");
    claim_value(book, (logs[1] * mu_star(1e40) - logs[0] * mu_star(1e20)) / (logs[1] - logs[0]),
                "prop3_3.large");
    claim_value(book, LARGE / (hypot(1, 2 * LARGE) + 2 * LARGE), "series_large.Lp");
    claim_value(book, far_limit(scaled_mu_hat), "series_large.muhat");
    claim_value(book, far_limit(scaled_arc_ratio), "series_large.ratio");
    claim_value(book, (parabola_bracket(4e3) - parabola_bracket(1e3)) / log(4), "series_large.Lq");
    claim_value(book, power_of(arc_shortfall, 1, 1.5), "series_large.Lc");

    char text[32];
    const double power = power_of(numerator_remainder, LARGE, 10 * LARGE);
    g_snprintf(text, sizeof text, lround(power) == -1 ? "$O(1/h)$" : "$O(h^{%ld})$", lround(power));
    claim_text(book, text, power, "series_large.remainder");
    const double by_log = (mu_hat_remainder(LARGE) - mu_hat_remainder(LARGE / 10)) / log(10);
    claim_text(book, fabs(by_log) > 0.01 ? "$O$(ln $h/h^2)$" : "$O(1/h^2)$", by_log,
               "series_large.muhat_remainder");
}

/* The angle at which mu* changes sign, very near the chord's midpoint. */
static double gamma_angle(void) {
    double inside = 0.1;
    double outside = 1.5;
    for (int step = 0; step < 60; step++) {
        const double middle = (inside + outside) / 2;
        *(ab_conic_mu_star(conic_through(times(heading(middle), 1e-8), 1)) < 0 ? &inside
                                                                               : &outside) = middle;
    }
    return inside;
}

void claim_conic_limits(ledger *book) {
    claim_flat_limits(book);
    claim_tall_limits(book);
    claim_value(book, gamma_angle(), "gamma.angle");
}
