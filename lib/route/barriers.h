/* Barriers on the least gaps along a piece, so that the constraints hold between samples too. */
#pragma once

#include "lib/route/terms.h"

#define MAX_PARTS 16

/* `system` may be NULL. */
void ab_add_barriers(const spline_piece *piece, const ab_point powers[4], const merit_terms *terms,
                     band_system *system, merit_value *value);
