/* The properties transform and transform-origin, whose grammar is not that of the attribute. */
#pragma once

#include "formats/affine.h"
#include "formats/svg/lengths.h"

/* Percentages are of `box`. These return false if the text is not understood. */
bool parse_css_transform(const char *text, length_basis *basis, ab_point box, ab_affine *map);
bool parse_transform_origin(const char *text, length_basis *basis, ab_point box, ab_point *origin);
