#include "lib/quad/extreme.h"

#include "lib/core/vector.h"
#include "lib/numeric/exact.h"

static bool is_finite_quad(ab_quad curve) {
    return is_finite_point(curve.b0) && is_finite_point(curve.b1) && is_finite_point(curve.b2);
}

/* The kernel gives up on a single point, and on legs within a factor of two of overflow. */
double ab_quad_extreme_length(ab_quad curve) {
    if (!is_finite_quad(curve))
        return NAN;
    if (same_point(curve.b0, curve.b1) && same_point(curve.b1, curve.b2))
        return 0;
    const ab_quad shrunk = {times(curve.b0, 0.125), times(curve.b1, 0.125), times(curve.b2, 0.125)};
    return 8 * ab_quad_length(shrunk);
}

/* The kernel's formula on exact invariants and unbounded exponents. */
double ab_quad_extreme_energy(ab_quad curve) {
    if (!is_finite_quad(curve))
        return NAN;
    if (same_point(curve.b0, curve.b1) || same_point(curve.b1, curve.b2))
        return 0;
    exact_point u;
    exact_point v;
    ab_exact_difference(&u, curve.b0, curve.b1);
    ab_exact_difference(&v, curve.b1, curve.b2);
    const wide area = ab_exact_rounded_cross(&u, &v);
    const wide inner = ab_exact_rounded_dot(&u, &v);
    const bool turns_back = inner.fraction < 0;
    if (area.fraction == 0)
        return turns_back ? INFINITY : 0;

    const wide pp = ab_exact_rounded_dot(&u, &u);
    const wide qq = ab_exact_rounded_dot(&v, &v);
    const wide sum = wide_plus(wide_sqrt(pp), wide_sqrt(qq));
    const wide product = wide_sqrt(wide_times(pp, qq));
    const wide adding = wide_plus(product, wide_abs(inner));
    const wide other = wide_over(wide_times(area, area), adding);
    const wide m = turns_back ? adding : other;
    const wide n = turns_back ? other : adding;
    const wide folding = wide_times(wide_times(sum, sum), wide_over(m, n));
    const wide spread = wide_plus(wide_times(wide_of(3), wide_plus(pp, qq)), folding);
    const wide below = wide_times(wide_times(wide_of(24), product), wide_times(pp, qq));
    return wide_ratio(wide_times(wide_times(sum, m), spread), below);
}

size_t ab_quad_finish(const ab_quad *curves, size_t count, double *lengths, double *energies) {
    size_t redone = 0;
    for (size_t i = 0; i < count; i++) {
        const bool lacks_length = lengths && isnan(lengths[i]);
        const bool lacks_energy = energies && isnan(energies[i]);
        if (lacks_length)
            lengths[i] = ab_quad_length(curves[i]);
        if (lacks_energy)
            energies[i] = ab_quad_energy(curves[i]);
        redone += lacks_length || lacks_energy;
    }
    return redone;
}
