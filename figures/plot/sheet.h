/* A sheet is one figure. It is drawn once, and can then be written in any format. It also keeps the
 * numbers that were plotted, and a legend that goes under the panels, where it can hide nothing. */
#pragma once

#include "figures/plot/style.h"
#include "formats/diagnostics.h"

#include <glib.h>

#define COLUMN_WIDTH 330.0
#define PAGE_WIDTH 468.0
#define DEFAULT_DPI 300.0
#define MAX_IMAGE_SIDE 16384

typedef struct {
    cairo_t *cr;
    double width, height; /* in points, without the legend */
    double foot_height;   /* of one more panel under the rows, within that height */
    int rows, columns, panel_count, series_count;
    GArray *legend; /* of style */
    GString *data;
    bool logs_data;
} sheet;

sheet *sheet_new(void);
void sheet_free(sheet *page);

/* Comes before the first panel. */
void sheet_layout(sheet *page, double width, double height, int rows, int columns);

/* Ignores a style that has no label, or whose label is already there. */
void sheet_add_legend(sheet *page, style look);

/* One series of the figure's numbers. `values` may be NULL. */
void sheet_log(sheet *page, const char *label, const ab_point *points, const double *values,
               size_t count);

/* Whether the name ends in .png, .pdf or .svg. */
bool is_picture_name(const char *path);

/* Whether a PNG at this resolution stays within MAX_IMAGE_SIDE. */
bool sheet_fits(const sheet *page, double dpi);

/* The name's ending picks the format. */
bool sheet_save(const sheet *page, const char *path, double dpi, const listener *hears);

/* The file that a name with this ending would get, at DEFAULT_DPI, or NULL. Different sheets may be
 * rendered on different threads. */
GBytes *sheet_render(const sheet *page, const char *ending);

bool sheet_save_data(const sheet *page, const char *path, const listener *hears);
