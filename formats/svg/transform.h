/* SVG transform lists. */
#pragma once

#include "formats/affine.h"

/* Applies an SVG transform list inside `map`. False if it is malformed. */
bool parse_transform(const char *text, ab_affine *map);
