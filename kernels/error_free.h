/* Sums and products together with their rounding errors. */
#pragma once

/* The value high + low, where high is the rounded value. */
typedef struct {
    real high, low;
} twofold;

/* Knuth's sum. */
FORMULA twofold exact_sum(real a, real b) {
    const real sum = a + b;
    const real b_part = sum - a;
    return (twofold){sum, (a - (sum - b_part)) + (b - b_part)};
}

/* Exact short of underflow. Without a fused multiply-add this is Dekker's product. */
FORMULA twofold exact_product(real a, real b) {
    const real product = a * b;
#ifdef r_fma
    return (twofold){product, r_fma(a, b, -product)};
#else
    const real a_wide = a * (0x1p27 + 1);
    const real b_wide = b * (0x1p27 + 1);
    const real a_top = a_wide - (a_wide - a);
    const real b_top = b_wide - (b_wide - b);
    const real a_rest = a - a_top;
    const real b_rest = b - b_top;
    const real error = ((a_top * b_top - product) + a_top * b_rest) + a_rest * b_top;
    return (twofold){product, error + a_rest * b_rest};
#endif
}

/* Adds a term to a compensated sum. */
FORMULA twofold accumulate(twofold total, twofold term) {
    const twofold sum = exact_sum(total.high, term.high);
    return (twofold){sum.high, total.low + (term.low + sum.low)};
}

/* The power of two at or below x, and never below the smallest normal number. */
FORMULA real power_below(real x) {
    return r_max(r_from_bits(r_bits(x) & REAL_EXPONENT_FIELD), r_of(REAL_SMALLEST));
}

FORMULA real power_inverse(real power) {
    return r_from_bits(2 * REAL_ONE_BITS - r_bits(power));
}
