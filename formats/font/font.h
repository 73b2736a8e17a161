/* Fonts: the glyphs that were asked for, each with its place on a page. */
#pragma once

#include "formats/input.h"
#include "formats/options.h"
#include "formats/sink.h"

#define MAX_FONT_MEBIBYTES 1024

bool is_font(const input *in);
io_status read_font(input *in, const read_options *options, drawing_sink *sink);

/* Where a glyph goes on a square page of them all. */
ab_point place_in_chart(size_t index, size_t count, double em);
