#pragma once

#include "lib/route/terms.h"

/* Adds the derivatives to the system, unless that is NULL. */
merit_value ab_merit(const spline *s, const merit_terms *terms, band_system *system);
