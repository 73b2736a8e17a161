/* The claims of section 3. */
#include "figures/quadratic/figures.h"
#include "paper-repro/quadratic/claims.h"
#include "validate/cases/curves.h"
#include "validate/reference/quadrature.h"
#include "validate/reference/referee.h"

enum {
    QUADRATURE_SAMPLES = 200,
    SAMPLES = 100000
};

static double length_at(ab_point b1) {
    return ab_quad_length((ab_quad){LEFT_END, b1, RIGHT_END});
}
static double energy_at(ab_point b1) {
    return ab_quad_energy((ab_quad){LEFT_END, b1, RIGHT_END});
}

static void claim_closed_forms(ledger *book) {
    double worst[2] = {0, 0};
    for (size_t i = 0; i < QUADRATURE_SAMPLES; i++) {
        const ab_segment curve = family_curve(find_curve_family(AB_QUAD, "ordinary"), 1, i);
        const true_measures printed = referee(curve);
        worst[0] =
            larger(worst[0], relative_error(split_quadrature(curve, AB_LENGTH), printed.length));
        worst[1] =
            larger(worst[1], relative_error(split_quadrature(curve, AB_ENERGY), printed.energy));
    }
    claim_value(book, worst[0], "eq3");
    claim_value(book, worst[1], "eq4");
}

static void claim_level_shapes(ledger *book) {
    size_t bulges = 0;
    size_t falls = 0;
    size_t dents = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        random_stream r = random_for(1, "levels", i);
        const ab_point a = in_square(&r, 4);
        const ab_point b = in_square(&r, 4);
        const double t = uniform(&r, 0, 1);
        bulges +=
            !(length_at(between(a, b, t)) <= mix(length_at(a), length_at(b), t) * (1 + 4e-15));
        falls += !(energy_at(times(a, t)) < energy_at(a));
        dents += energy_at(between(a, b, t)) > 1.001 * larger(energy_at(a), energy_at(b));
    }
    claim_value(book, (double)bulges, "lemma3_1");
    claim_value(book, (double)falls, "energy.nested");
    claim_text(book, dents > 0 ? "not convex" : "convex", dents > 0, "energy.not_convex");
}

static double energy_beside_end(double theta, double r) {
    return energy_at(along(LEFT_END, heading(theta), r));
}

static void claim_cusp_estimate(ledger *book) {
    const double r = 1e-6;
    double worst = 0;
    for (int degrees = 5; degrees < 180; degrees += 5)
        worst = larger(worst, relative_error(near_end_energy(degrees * DEGREE) / (r * r),
                                             energy_beside_end(degrees * DEGREE, r)));
    claim_value(book, worst, "eq5");
    double worst_power = 0;
    for (int degrees = 5; degrees < 360; degrees += 10) {
        const double power = log10(energy_beside_end(degrees * DEGREE, r) /
                                   energy_beside_end(degrees * DEGREE, r / 10));
        worst_power = fabs(power + 2) < fabs(worst_power + 2) && degrees > 5 ? worst_power : power;
    }
    claim_value(book, worst_power, "eq5.range");
}

void claim_measures(ledger *book) {
    claim_closed_forms(book);
    claim_level_shapes(book);
    claim_cusp_estimate(book);
}
