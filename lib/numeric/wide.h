/* Doubles with an exponent that neither overflows nor underflows. */
#pragma once

#include <limits.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

/* fraction * 2^exponent. The fraction is zero or moderate, and need not be normalised. */
typedef struct {
    double fraction;
    int exponent;
} wide;

/* ldexp, without a call where the power is a normal number. */
static inline double times_power(double x, int exponent) {
    if (exponent < -1022 || exponent > 1023)
        return ldexp(x, exponent);
    const uint64_t bits = (uint64_t)(exponent + 1023) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return x * power;
}

/* Normalised as by frexp. */
static inline wide wide_scaled(double x, int exponent) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    int own = (int)(bits >> 52 & 0x7ff) - 1022;
    if (x == 0)
        return (wide){x, exponent};
    const double fraction = own > -1022 && own < 1022 ? times_power(x, -own) : frexp(x, &own);
    return (wide){fraction, own + exponent};
}

static inline wide wide_of(double x) {
    return wide_scaled(x, 0);
}

static inline double wide_value(wide x) {
    return times_power(x.fraction, x.exponent);
}

/* The exponent of a normalised number, or one far below any other for zero. */
static inline int wide_magnitude(wide x) {
    return x.fraction == 0 ? INT_MIN / 16 : x.exponent;
}

/* x / 2^unit. What is far too small to count beside 1 is 0, since subnormal numbers are slow. */
static inline double wide_in_units(wide x, int unit) {
    return x.fraction == 0 || x.exponent - unit < -120 ? 0
                                                       : times_power(x.fraction, x.exponent - unit);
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
    const double sum =
        times_power(a.fraction, a.exponent - top) + times_power(b.fraction, b.exponent - top);
    return wide_scaled(sum, top);
}

static inline wide wide_abs(wide x) {
    return (wide){fabs(x.fraction), x.exponent};
}

static inline wide wide_sqrt(wide x) {
    const int odd = x.exponent % 2 != 0;
    return (wide){sqrt(odd ? 2 * x.fraction : x.fraction), (x.exponent - odd) / 2};
}
