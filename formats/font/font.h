/* Fonts: the glyphs that were asked for, each with its place on a page. */
#pragma once

#include "cli/reading/curve_rows.h"

#define MAX_FONT_MEBIBYTES 1024

extern const outline_format font_format;

/* Where a glyph goes on a square page of them all. */
ab_point place_in_chart(size_t index, size_t count, double em);
