/* Proved integrals of the form that length and energy share. */
#pragma once

#include "validate/enclosure/panel.h"

/* About ten seconds, in products of a limb and a pair of terms. No segment needs a tenth of it. */
#define ENCLOSURE_EFFORT 4e9

/* |A| S^(power / 2) / |B| for t from 0 to 1, where S is positive, B has no root, and A is not 0. */
typedef struct {
    fmpq_poly_struct factors[FACTOR_COUNT];
    int power;
    bool changes_sign; /* whether A does; only for a positive power */
} algebraic_integrand;

/* Its largest value, by panel_peak. NaN if the effort runs out. */
long double integrand_peak(const algebraic_integrand *f);

/* The ball holds the integral. It is tight unless the effort runs out. */
void enclose_integral(arb_t integral, const algebraic_integrand *f, double effort);
