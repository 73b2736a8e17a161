/* The length and energy of a curve whose coordinates are exact quotients of polynomials. */
#pragma once

#include "validate/enclosure/balls.h"

#include <arcbend/segment.h>

enum {
    AXES = 3,
    WEIGHT = AXES
};

/* x, y and z times the weight, and the weight, which is positive for t from 0 to 1. */
typedef struct {
    fmpq_poly_struct parts[AXES + 1];
} rational_curve;

void rational_curve_init(rational_curve *curve);
void rational_curve_clear(rational_curve *curve);

/* The part of a valid segment from t0 to t1. */
void rational_of_segment(rational_curve *curve, ab_segment segment, double t0, double t1);

/* Either ball may be NULL. The energy is +inf if its integral diverges, or if the curve stops and
 * turns back. Both are decided exactly. */
void enclose_rational(arb_t length, arb_t energy, const rational_curve *curve, double effort);

/* The largest squared curvature, which is +inf at a cusp or a fold. That much is exact, and the
 * rest is a search on the panels of an integral. */
long double peak_curvature_square(const rational_curve *curve);

void set_exactly(fmpq_t number, double value);

/* The polynomial that goes from one value to the other as t goes from 0 to 1. */
void set_line(fmpq_poly_t line, double from, double to);
