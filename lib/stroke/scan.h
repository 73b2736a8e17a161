/* Numbers and separators, as SVG writes them. */
#pragma once

#include <stdbool.h>

#define SVG_BLANKS " \t\r\n\f"

/* Reads a number of SVG's grammar, which has no hexadecimals, infinities or NaNs, and moves on. */
bool ab_scan_svg_number(const char **text, double *value);

/* Passes blanks with at most one comma among them, and returns whether there was a comma. */
bool ab_skip_svg_separator(const char **text);
