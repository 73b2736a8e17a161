/* Fonts: the glyphs that were asked for, each with its place on a page. */
#pragma once

#include "formats/outline.h"

#define MAX_FONT_MEBIBYTES 1024

extern const outline_format font_format;
