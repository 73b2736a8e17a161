/* PNG files. cairo's own writer tries every filter on every row, which takes longer than the
 * drawing and gains nothing on line art, and it does not record the resolution. */
#pragma once

#include <cairo.h>
#include <stdbool.h>
#include <stdio.h>

/* For an image in CAIRO_FORMAT_RGB24. */
bool write_png(FILE *file, cairo_surface_t *image, double dpi);
