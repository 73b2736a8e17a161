/* What a CAD program displays of a DXF file's model space, without its annotation. */
#pragma once

#include "formats/input.h"
#include "formats/options.h"
#include "formats/sink.h"

io_status read_dxf(input *in, const read_options *options, drawing_sink *sink);
