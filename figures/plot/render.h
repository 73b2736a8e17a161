/* A sheet as a file. The ending of a name picks the format. */
#pragma once

#include "figures/plot/sheet.h"
#include "formats/diagnostics.h"

#define DEFAULT_DPI 300.0
#define MAX_IMAGE_SIDE 16384
#define SHEET_ENDINGS ".png, .pdf, .svg, .eps or .csv"

typedef enum {
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_SVG,
    FORMAT_EPS,
    FORMAT_CSV, /* the numbers alone */
    FORMAT_TEX, /* only for a table */
    FORMAT_UNKNOWN
} file_format;

file_format format_of_name(const char *path);

/* Whether a PNG at this resolution stays within MAX_IMAGE_SIDE. */
bool sheet_fits(const sheet *page, double dpi);

bool sheet_save(const sheet *page, const char *path, double dpi, const listener *hears);

/* The file of that format, or NULL. Different sheets may be rendered on different
 * threads. */
GBytes *sheet_render(const sheet *page, file_format format, double dpi);
