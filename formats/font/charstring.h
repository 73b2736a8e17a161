/* Type 2 charstrings, after Adobe's Technical Note 5177, in double precision. */
#pragma once

#include "formats/font/cff.h"
#include "formats/font/pen.h"

/* Draws a glyph in the charstring's own units. False if it is damaged, or runs past the limits. */
bool draw_charstring(const cff_font *font, size_t glyph, glyph_pen *pen);
