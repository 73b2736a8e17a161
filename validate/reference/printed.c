#include "validate/reference/printed.h"

#include "lib/core/vector.h"

typedef struct {
    double p, q, area;
    double quarter, half, three_quarters; /* the three Lambdas */
} printed_terms;

static inline printed_terms terms_of(ab_quad curve) {
    const ab_point u = minus(curve.b1, curve.b0);
    const ab_point v = minus(curve.b2, curve.b1);
    const ab_point chord = minus(curve.b0, curve.b2);
    const double pp = dot(u, u);
    const double qq = dot(v, v);
    const double rest = dot(chord, chord) / 4;
    return (printed_terms){sqrt(pp),
                           sqrt(qq),
                           cross(u, v),
                           pp / 4 + 0.75 * qq - rest,
                           pp / 2 + qq / 2 - rest,
                           0.75 * pp + qq / 4 - rest};
}

static inline double length_of(printed_terms t) {
    const double span = sqrt(t.half);
    return (t.quarter * t.q + t.three_quarters * t.p) / (2 * t.half) +
           t.area * t.area / (8 * t.half * span) *
               (log(t.quarter + t.q * span) - log(t.p * span - t.three_quarters));
}

static inline double energy_term(double lambda, double half, double leg) {
    return lambda * (3 * half * leg * leg - lambda * lambda) / (leg * leg * leg);
}

static inline double energy_of(printed_terms t) {
    return 2 / (3 * t.area * t.area) *
           (energy_term(t.quarter, t.half, t.q) + energy_term(t.three_quarters, t.half, t.p));
}

double printed_length(ab_quad curve) {
    return length_of(terms_of(curve));
}

double printed_energy(ab_quad curve) {
    return energy_of(terms_of(curve));
}

void printed_measure_many(const ab_quad *curves, size_t count, double *lengths, double *energies) {
    for (size_t i = 0; i < count; i++) {
        const printed_terms terms = terms_of(curves[i]);
        lengths[i] = length_of(terms);
        if (energies)
            energies[i] = energy_of(terms);
    }
}
