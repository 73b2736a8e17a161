#include "validate/enclosure/peak.h"

#include <glib.h>
#include <math.h>

enum {
    LEAST_SAMPLES = 16,
    NARROWINGS = 40
};

/* Each factor is in units of its largest coefficient's power of two. */
typedef struct {
    long double *factors[FACTOR_COUNT];
    slong lengths[FACTOR_COUNT];
    int power;
    slong exponent;
} rounded_panel;

static slong round_factor(const arb_poly_t factor, long double *c) {
    slong top = WORD_MIN;
    for (slong k = 0; k < factor->length; k++)
        top = MAX(top, arf_abs_bound_lt_2exp_si(arb_midref(factor->coeffs + k)));
    for (slong k = 0; k < factor->length; k++) {
        MPFR_DECL_INIT(value, BALL_BITS);
        arf_get_mpfr(value, arb_midref(factor->coeffs + k), MPFR_RNDN);
        mpfr_mul_2si(value, value, -top, MPFR_RNDN);
        c[k] = mpfr_get_ld(value, MPFR_RNDN);
    }
    return top;
}

static long double value_at(const rounded_panel *p, long double x) {
    long double values[FACTOR_COUNT] = {0};
    for (int i = 0; i < FACTOR_COUNT; i++)
        for (slong k = p->lengths[i]; k-- > 0;)
            values[i] = values[i] * x + p->factors[i][k];
    for (int power = 0; power > p->power; power -= 2)
        values[DENOMINATOR] *= values[RADICAND];
    return fabsl(values[NUMERATOR] / values[DENOMINATOR]);
}

static long double peak_between(const rounded_panel *p, long double low, long double high) {
    for (int i = 0; i < NARROWINGS; i++) {
        const long double third = (high - low) / 3;
        if (value_at(p, low + third) < value_at(p, high - third))
            low += third;
        else
            high -= third;
    }
    return value_at(p, (low + high) / 2);
}

static long double search(const rounded_panel *p, long double least) {
    const slong samples = LEAST_SAMPLES + p->lengths[NUMERATOR] / 4;
    const long double step = 2.0L / (long double)samples;
    long double peak = 0;
    for (slong i = 0; i <= samples; i++) {
        const long double x = (long double)i * step - 1;
        const long double low = fmaxl(x - step, -1);
        const long double high = fminl(x + step, 1);
        const long double here = value_at(p, x);
        if (here > least / 2 && here >= value_at(p, low) && here >= value_at(p, high))
            peak = fmaxl(peak, fmaxl(here, peak_between(p, low, high)));
    }
    return peak;
}

long double panel_peak(const integrand_panel *p, long double least) {
    const slong powers[FACTOR_COUNT] = {
        [NUMERATOR] = 1, [RADICAND] = p->power / 2, [DENOMINATOR] = -1};
    rounded_panel rounded = {.power = p->power, .exponent = p->halvings};
    for (int i = 0; i < FACTOR_COUNT; i++) {
        rounded.lengths[i] = p->factors[i].length;
        rounded.factors[i] = g_new(long double, (size_t)rounded.lengths[i]);
        rounded.exponent += powers[i] * round_factor(p->factors + i, rounded.factors[i]);
    }
    const long double peak = search(&rounded, ldexpl(least, (int)-rounded.exponent));
    for (int i = 0; i < FACTOR_COUNT; i++)
        g_free(rounded.factors[i]);
    return fmaxl(least, ldexpl(peak, (int)rounded.exponent));
}
