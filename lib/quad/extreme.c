#include "lib/quad/extreme.h"

#include "lib/core/vector.h"
#include "lib/numeric/exact.h"

/* The kernel's formula on unbounded exponents. validate/proofs traces this function. */
static double curved_energy(wide pp, wide qq, wide inner, wide area, bool turns_back) {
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

double ab_quad_extreme_energy(ab_quad curve) {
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
    return curved_energy(ab_exact_rounded_dot(&u, &u), ab_exact_rounded_dot(&v, &v), inner, area,
                         turns_back);
}
