#include "validate/enclosure/panel.h"

#include <glib.h>

/* Beyond TIGHT_BITS, for what the integrand's range over the disc and the powers of S take. */
#define SPARE_BITS 24

static integrand_panel *empty_panel(int power) {
    integrand_panel *p = g_new(integrand_panel, 1);
    for (int i = 0; i < FACTOR_COUNT; i++)
        arb_poly_init(p->factors + i);
    p->power = power;
    p->halvings = 0;
    return p;
}

integrand_panel *integrand_panel_new(const fmpq_poly_struct factors[FACTOR_COUNT], int power,
                                     slong bits) {
    integrand_panel *p = empty_panel(power);
    for (int i = 0; i < FACTOR_COUNT; i++)
        arb_poly_set_fmpq_poly(p->factors + i, factors + i, bits);
    return p;
}

/* By Horner's scheme, whose balls grow least. Arb and FLINT 3 have no common name for it. */
static void shift_by_one(arb_poly_t p, int sign, slong bits) {
    for (slong first = p->length - 2; first >= 0; first--)
        for (arb_ptr c = p->coeffs + first; c + 1 < p->coeffs + p->length; c++)
            (sign > 0 ? arb_add : arb_sub)(c, c, c + 1, bits);
}

integrand_panel *panel_half(const integrand_panel *whole, int side, slong bits) {
    integrand_panel *half = empty_panel(whole->power);
    half->halvings = whole->halvings + 1;
    for (int i = 0; i < FACTOR_COUNT; i++) {
        arb_poly_struct *factor = half->factors + i;
        arb_poly_set(factor, whole->factors + i);
        for (slong k = 0; k < factor->length; k++)
            arb_mul_2exp_si(factor->coeffs + k, factor->coeffs + k, -k - (i == NUMERATOR));
        shift_by_one(factor, side, bits);
    }
    return half;
}

void integrand_panel_free(void *panel) {
    integrand_panel *p = panel;
    for (int i = 0; i < FACTOR_COUNT; i++)
        arb_poly_clear(p->factors + i);
    g_free(p);
}

/* A bound on the terms from the power `first` up, over the disc. */
static void bound_terms(mag_t sum, const arb_poly_t factor, slong first, int octaves) {
    mag_t term;
    mag_init(term);
    mag_zero(sum);
    for (slong k = first; k < factor->length; k++) {
        arb_get_mag(term, factor->coeffs + k);
        mag_mul_2exp_si(term, term, k * octaves);
        mag_add(sum, sum, term);
    }
    mag_clear(term);
}

bool panel_is_precise(const integrand_panel *p) {
    bool is_precise = true;
    mag_t allowed;
    mag_init(allowed);
    for (const arb_poly_struct *factor = p->factors; factor < p->factors + FACTOR_COUNT; factor++) {
        bound_terms(allowed, factor, 0, 0);
        mag_mul_2exp_si(allowed, allowed, -TIGHT_BITS - SPARE_BITS);
        for (slong k = 0; k < factor->length; k++)
            is_precise = is_precise && mag_cmp(arb_radref(factor->coeffs + k), allowed) <= 0;
    }
    mag_clear(allowed);
    return is_precise;
}

/* A lower bound on the modulus over the disc, or 0 unless the factor is steady. */
static void bound_below(mag_t least, const arb_poly_t factor, int octaves) {
    mag_t middle;
    mag_init(middle);
    arb_get_mag_lower(middle, factor->coeffs);
    bound_terms(least, factor, 1, octaves);
    mag_sub_lower(least, middle, least);
    mag_mul_2exp_si(middle, middle, -3);
    if (mag_cmp(least, middle) < 0)
        mag_zero(least);
    mag_clear(middle);
}

bool factor_is_steady(const integrand_panel *p, int factor, int octaves) {
    mag_t least;
    mag_init(least);
    bound_below(least, p->factors + factor, octaves);
    const bool is_steady = !mag_is_zero(least);
    mag_clear(least);
    return is_steady;
}

void panel_bound(mag_t bound, const integrand_panel *p, int octaves) {
    mag_t part;
    mag_init(part);
    if (p->power > 0) {
        bound_terms(part, p->factors + RADICAND, 0, octaves);
        mag_sqrt(part, part);
    } else {
        bound_below(part, p->factors + RADICAND, octaves);
        mag_rsqrt(part, part);
        mag_pow_ui(part, part, (ulong)-p->power);
    }
    bound_terms(bound, p->factors + NUMERATOR, 0, octaves);
    mag_mul(bound, bound, part);
    bound_below(part, p->factors + DENOMINATOR, octaves);
    mag_div(bound, bound, part);
    mag_clear(part);
}

void panel_value(arb_t value, const arb_t x, const void *panel) {
    const integrand_panel *p = panel;
    arb_t radicand;
    arb_t below;
    arb_t root;
    arb_init(radicand);
    arb_init(below);
    arb_init(root);
    arb_poly_evaluate_horner(value, p->factors + NUMERATOR, x, BALL_BITS);
    arb_poly_evaluate_horner(radicand, p->factors + RADICAND, x, BALL_BITS);
    arb_poly_evaluate_horner(below, p->factors + DENOMINATOR, x, BALL_BITS);
    arb_sqrt(root, radicand, BALL_BITS);
    arb_mul(value, value, root, BALL_BITS);
    for (int power = 1; power > p->power; power -= 2)
        arb_mul(below, below, radicand, BALL_BITS);
    arb_div(value, value, below, BALL_BITS);
    arb_clear(radicand);
    arb_clear(below);
    arb_clear(root);
}
