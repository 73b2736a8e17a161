/* Colour glyphs, whose layers and pictures are not part of their outlines. */
#pragma once

#include "formats/font/bytes.h"

#include <hb.h>

/* Whether the table COLR, which may be empty, has layers for the glyph. */
bool has_colour_layers(byte_span table, unsigned glyph);

/* Whether the table SVG, CBDT or sbix has a picture for it. */
bool has_colour_picture(hb_font_t *font, unsigned glyph);
