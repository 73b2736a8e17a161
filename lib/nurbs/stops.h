/* Where a span's velocity vanishes, and what that does to its energy and curvature.
 *
 * Those are questions about common factors of exact polynomials. They are answered modulo primes of
 * 32 bits. One prime can prove that there is no factor; that there is one is believed of three. */
#pragma once

#include "lib/nurbs/span.h"

typedef struct {
    int orders[2];                         /* of the zero of H at each end, or 0 */
    bool end_diverges[2], end_is_sharp[2]; /* the energy; and the curvature, which is unbounded */
    bool may_stop_inside;                  /* H has another factor, whose roots may not be real */
    bool inside_diverges, inside_is_sharp;
} span_stops;

/* For a span that is more than a point. */
span_stops ab_span_stops(const span *s);
