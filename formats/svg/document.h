/* SVG documents, streamed through expat. Nothing outside the file is ever fetched. */
#pragma once

#include "formats/options.h"
#include "formats/outline.h"

#define MAX_SVG_BYTES (128L << 20)
#define MAX_SVG_DEPTH 1000

io_status read_svg(const char *path, const read_options *options, const curve_sink *sink);
