/* The claims about formulas, checked numerically on the triangle of the first case study. */
#include "figures/aspline/studies.h"
#include "paper-repro/aspline/claims.h"
#include "validate/reference/aspline.h"

#define TRIAL_B 0.8

/* The paper's energy for beta = 1. */
static double total_energy(double b, ab_aspline_model model, double *bending) {
    double length = NAN;
    double energy = NAN;
    ab_aspline_measure(STUDY_TRIANGLE, b, model, &length, &energy);
    *bending = 2 * energy;
    return length + *bending;
}

/* What the last term of (4.18) needs in place of 128, for its braces to give our bending. */
static double last_factor(double b, double bending) {
    const double first =
        25 * sqrt(5) / (b * b * b) * (1.0 / 128 + M_SQRT2 / 243) + 8 * b * b / (2 + b);
    const double radicands = pow(140 + 92 * sqrt(7) * b + 365 * b * b, -2.5) +
                             pow(140 + 68 * sqrt(7) * b + 317 * b * b, -2.5);
    return (bending * 25 / 12 - first) * sqrt(35) / (b * b * pow(8 + sqrt(7) * b, 4) * radicands);
}

/* w = 1/sqrt(2) must reach the middle of the piece, which is u = 1/2. */
static void claim_substitution(ledger *book) {
    const ab_triangle t = STUDY_TRIANGLE;
    const ab_point ray = minus(ab_conic_point(ab_aspline_conic(t, TRIAL_B), 0.5), t.p2);
    const double middle = cross(minus(t.p2, t.p3), ray) / cross(minus(t.p1, t.p3), ray);
    const double printed_miss = fabs(pow(1 - M_SQRT1_2, 2) - middle);
    const double corrected_miss = fabs(1 - M_SQRT1_2 * M_SQRT1_2 - middle);
    claim_text(book, corrected_miss < printed_miss ? "$u = 1 - w^2$" : "$u = (1 - w)^2$",
               corrected_miss, "substitution");
}

void claim_aspline_formulas(ledger *book) {
    double bending = NAN;
    const double closed = total_energy(TRIAL_B, AB_ASPLINE_SIMPLIFIED, &bending);
    const double simpson =
        aspline_quadrature(STUDY_TRIANGLE, TRIAL_B, AB_ASPLINE_SIMPLIFIED, AB_LENGTH) +
        2 * aspline_quadrature(STUDY_TRIANGLE, TRIAL_B, AB_ASPLINE_SIMPLIFIED, AB_ENERGY);
    char shown[32];
    g_snprintf(shown, sizeof shown, "%.8g", closed);
    claim_text(book, shown, closed / simpson - 1, "eq4_17");
    claim_value(book, last_factor(TRIAL_B, bending), "eq4_18.factor");
    const double power = log10(total_energy(1e-5, AB_ASPLINE_TRUE, &bending) /
                               total_energy(1e-6, AB_ASPLINE_TRUE, &bending));
    claim_text(book, power < -0.5 ? "infinite" : "finite", power, "limit_b0");
    claim_substitution(book);
}
