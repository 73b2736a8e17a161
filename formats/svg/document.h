/* SVG documents, streamed through expat. Nothing outside the file is ever fetched. */
#pragma once

#include "formats/outline.h"

#define MAX_SVG_MEBIBYTES 128
#define MAX_SVG_DEPTH 1000

extern const outline_format svg_format;
