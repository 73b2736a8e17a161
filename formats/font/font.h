/* Glyph outlines through FreeType. */
#pragma once

#include "formats/options.h"
#include "formats/outline.h"

io_status read_font(const char *path, const read_options *options, const curve_sink *sink);
