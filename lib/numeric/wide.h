/* Doubles with an exponent that neither overflows nor underflows. */
#pragma once

#include <limits.h>
#include <math.h>

/* fraction * 2^exponent. The fraction is zero or moderate, and need not be normalised. */
typedef struct {
    double fraction;
    int exponent;
} wide;

static inline wide wide_scaled(double x, int exponent) {
    int own = 0;
    const double fraction = frexp(x, &own);
    return (wide){fraction, own + exponent};
}

static inline wide wide_of(double x) {
    return wide_scaled(x, 0);
}

static inline double wide_value(wide x) {
    return x.exponent == 0 ? x.fraction : ldexp(x.fraction, x.exponent);
}

/* The exponent of a normalised number, or one far below any other for zero. */
static inline int wide_magnitude(wide x) {
    return x.fraction == 0 ? INT_MIN / 8 : x.exponent;
}

/* x / 2^unit. What is far too small to count beside 1 is 0, since subnormal numbers are slow. */
static inline double wide_in_units(wide x, int unit) {
    return x.exponent - unit < -120 ? 0 : ldexp(x.fraction, x.exponent - unit);
}

static inline wide wide_times(wide a, wide b) {
    return (wide){a.fraction * b.fraction, a.exponent + b.exponent};
}

static inline wide wide_over(wide a, wide b) {
    return (wide){a.fraction / b.fraction, a.exponent - b.exponent};
}

static inline double wide_ratio(wide a, wide b) {
    return wide_value(wide_over(a, b));
}

static inline wide wide_plus(wide a, wide b) {
    if (a.fraction == 0 || b.fraction == 0)
        return a.fraction == 0 ? b : a;
    const int top = a.exponent > b.exponent ? a.exponent : b.exponent;
    const double sum = ldexp(a.fraction, a.exponent - top) + ldexp(b.fraction, b.exponent - top);
    return wide_scaled(sum, top);
}

static inline wide wide_abs(wide x) {
    return (wide){fabs(x.fraction), x.exponent};
}

static inline wide wide_sqrt(wide x) {
    const int odd = x.exponent % 2 != 0;
    return (wide){sqrt(odd ? 2 * x.fraction : x.fraction), (x.exponent - odd) / 2};
}
