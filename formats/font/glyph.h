/* The outline of one glyph, unhinted and in font units. */
#pragma once

#include "formats/font/face.h"

typedef struct {
    ab_segment segment;
    size_t contour; /* from 1 */
} glyph_segment;

typedef enum {
    GLYPH_EXACT,
    GLYPH_ROUNDED, /* by FreeType, because HarfBuzz could not read it */
    GLYPH_UNREADABLE
} glyph_quality;

/* Replaces the contents of `outline`, an array of glyph_segment. */
glyph_quality trace_glyph(const font_face *face, unsigned glyph, GArray *outline);
