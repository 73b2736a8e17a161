/* Curves that come in the options, and not from a file. */
#pragma once

#include "cli/reading/curve_rows.h"

extern const outline_format typed_path_format, typed_segment_format;
