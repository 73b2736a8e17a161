/* The outline of one glyph, unhinted and in font units. */
#pragma once

#include "formats/font/face.h"
#include "formats/font/pen.h"

typedef enum {
    GLYPH_EXACT,
    GLYPH_ROUNDED, /* by FreeType, as the last resort */
    GLYPH_UNREADABLE
} glyph_quality;

/* The first replaces the contents of `outline`, an array of glyph_segment, and threads may do that
 * for several glyphs at once. The second completes it, on one thread. */
void draft_glyph(const font_face *face, unsigned glyph, GArray *outline);
glyph_quality finish_glyph(const font_face *face, unsigned glyph, GArray *outline);
