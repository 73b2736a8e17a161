/* Exact questions about the real roots of a rational polynomial, which must not be 0. */
#pragma once

#include "validate/enclosure/balls.h"

/* For t from 0 to 1, with the ends. */
bool vanishes_somewhere(const fmpq_poly_t p);

/* Between 0 and 1, so at a root of odd multiplicity. */
bool changes_sign(const fmpq_poly_t p);
