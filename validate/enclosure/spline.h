/* A spline's spans as exact polynomials, by the recurrence of Cox and de Boor. */
#pragma once

#include "validate/enclosure/enclosure.h"
#include "validate/enclosure/rational.h"

#include <arcbend/nurbs.h>

/* Whether knots[span] is less than the next, inside the curve's range. */
bool is_spline_span(const ab_nurbs *spline, size_t span);

/* That span's polynomials, with t from 0 to 1 as u goes from u0 to u1. */
void rational_of_span(rational_curve *curve, const ab_nurbs *spline, size_t span, double u0,
                      double u1);

/* Threads share the spans. */
void enclose_spline(enclosure *e, const ab_nurbs *spline);
