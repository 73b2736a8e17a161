/* The integrand A S^(power / 2) / B on part of its range, in powers of an x that runs from -1 to 1
 * there. Since each part has its own expansion, a root close by costs no digits. */
#pragma once

#include "validate/enclosure/balls.h"

enum {
    NUMERATOR,   /* A */
    RADICAND,    /* S */
    DENOMINATOR, /* B */
    FACTOR_COUNT
};

typedef struct {
    arb_poly_struct factors[FACTOR_COUNT];
    int power; /* 1 or -5; or -6, which is not integrated */
    slong halvings;
} integrand_panel;

/* With x = t, so that its right half is the range of t from 0 to 1. */
integrand_panel *integrand_panel_new(const fmpq_poly_struct factors[FACTOR_COUNT], int power,
                                     slong bits);

/* For a side of -1 or 1. The numerator takes up the change of variable. */
integrand_panel *panel_half(const integrand_panel *whole, int side, slong bits);

void integrand_panel_free(void *panel);

/* Whether the expansions still have digits enough for a tight integral. */
bool panel_is_precise(const integrand_panel *p);

/* Whether a factor stays within 7/8 of its value at 0, on the disc |x| <= 2^octaves. It then has no
 * root there, and its square root is analytic. */
bool factor_is_steady(const integrand_panel *p, int factor, int octaves);

/* A bound on the modulus over that disc, which is infinite unless what divides is steady. */
void panel_bound(mag_t bound, const integrand_panel *p, int octaves);

/* A ball_function. */
void panel_value(arb_t value, const arb_t x, const void *panel);
