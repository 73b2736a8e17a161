/* What a browser displays of an SVG document. Nothing outside the file is ever fetched. */
#pragma once

#include "formats/input.h"
#include "formats/options.h"
#include "formats/sink.h"

#define MAX_SVG_MEBIBYTES 128

bool is_svg(const input *in);
io_status read_svg(input *in, const read_options *options, drawing_sink *sink);
