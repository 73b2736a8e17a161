/* What a browser displays of an SVG document. Nothing outside the file is ever fetched. */
#pragma once

#include "cli/reading/curve_rows.h"

#define MAX_SVG_MEBIBYTES 128

extern const outline_format svg_format;
