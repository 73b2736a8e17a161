/* Curves that come in the options, and not from a file. */
#pragma once

#include "formats/formats.h"

extern const drawing_format typed_path_format, typed_segment_format;
