/* Propositions 2.1, 3.1 and 3.2, and the caption of figure 3. */
#include "figures/conic/figures.h"
#include "paper-repro/conic/claims.h"
#include "validate/cases/random.h"
#include "validate/reference/referee.h"

enum {
    POLYGONS = 200,
    WEIGHT_STEPS = 40
};

/* Weights that stand for 0 and infinity, even under a small power. */
#define LIGHTEST 1e-300
#define HEAVIEST 1e300

/* The worst miss where the estimate should be exact; or 1 if it fails to rise with the weight. */
static double defect_of(conic_estimate *method, ab_point b1, double mu) {
    const ab_conic parabola = conic_through(b1, 1);
    double worst = larger(relative_error(method(conic_through(b1, LIGHTEST), mu), 2),
                          relative_error(method(conic_through(b1, HEAVIEST), mu),
                                         distance(parabola.b0, b1) + distance(b1, parabola.b2)));
    worst = larger(relative_error(method(parabola, mu), referee(ab_conic_segment(parabola)).length),
                   worst);
    for (int i = -WEIGHT_STEPS / 2; i < WEIGHT_STEPS / 2; i++)
        if (!(method(conic_through(b1, exp(0.25 * i)), mu) <
              method(conic_through(b1, exp(0.25 * (i + 1))), mu)))
            return 1;
    return worst;
}

static void claim_propositions(ledger *book) {
    double worst[4] = {0};
    for (size_t i = 0; i < POLYGONS; i++) {
        random_stream r = random_for(1, "estimates", i);
        const double x = uniform(&r, -3, 3);
        const ab_point b1 = {x, uniform(&r, 0.2, 4)};
        const ab_conic arc = conic_through(xy(0, b1.y), 1 / hypot(1, b1.y));
        worst[0] = larger(defect_of(estimate_at_mu_hat, b1, 0), worst[0]);
        worst[1] = larger(defect_of(ab_conic_power_estimate, b1, uniform(&r, 0.2, 3)), worst[1]);
        worst[2] = larger(defect_of(estimate_at_mu_star, arc.b1, 0), worst[2]);
        worst[3] = larger(
            relative_error(estimate_at_mu_star(arc, 0), 2 * atan(b1.y) * hypot(1, b1.y) / b1.y),
            worst[3]);
    }
    claim_value(book, worst[0], "prop2_1");
    claim_value(book, worst[1], "prop3_1");
    claim_pair(book, worst[2], worst[3], "prop3_2");
}

void claim_conic_estimates(ledger *book) {
    const settings drawn = preset_settings(conic_estimates.parameters, false);
    size_t rows = 0;
    setting_list(&drawn, "middles", &rows);
    for (size_t row = 0; row < rows; row++) {
        const ab_conic parabola = conic_through(setting_point(&drawn, "middles", row), 1);
        claim_value(book, ab_conic_mu_hat(parabola), "fig3.row%zu.muhat", row + 1);
        claim_value(book, ab_conic_mu_star(parabola), "fig3.row%zu.mustar", row + 1);
    }
    claim_propositions(book);
}
