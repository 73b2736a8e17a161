/* Gauss-Legendre quadrature on [-1, 1] in balls, with a bound on its remainder. */
#pragma once

#include "validate/enclosure/balls.h"

/* The remainder's bound needs the integrand to be analytic on the disc |x| <= 2^DISC_OCTAVES. */
#define DISC_OCTAVES 1

typedef void ball_function(arb_t value, const arb_t x, const void *context);

/* Encloses the integral of a function whose modulus is at most `bound` on that disc. It takes the
 * fewest nodes that bring the remainder under `tolerance`, or the most that it has. */
void gauss_enclose(arb_t integral, ball_function *f, const void *context, const mag_t bound,
                   const mag_t tolerance);
