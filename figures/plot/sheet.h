/* A sheet is one figure. It is drawn once, and can then be written in any format.
 *
 * It is drawn in points of the usual text size, and `scale` takes that to the paper. */
#pragma once

#include "figures/plot/labels.h"

#define COLUMN_WIDTH 330.0
#define PAGE_WIDTH 468.0
#define MAX_SHEET_SIDE 1701.0 /* 600 mm */
#define TITLE_LINE 11.0

/* In points on paper. Each is 0 for what suits the figure. */
typedef struct {
    double width, height, text_size;
    bool is_for_data; /* the numbers are wanted, and not the picture */
} sheet_format;

typedef struct {
    cairo_t *cr;
    sheet_format format;
    double scale;
    double width, height; /* without the legend */
    double legend_height;
    double foot_height; /* of one more panel under the rows, within that height */
    int rows, columns, panel_count;
    int title_lines, most_title_lines; /* that each panel has room for, and that one needs */
    GArray *legend;                    /* of style */
    GArray *labels, *ink;              /* as for place_labels */
    sheet_record record;
    bool is_recorded;    /* a user's drawing may be too large for that */
    bool is_cramped;     /* the format leaves no room for what must be shown */
    const char *refusal; /* why the figure cannot be drawn, or NULL */
} sheet;

typedef void sheet_painter(sheet *page, const void *subject);

/* Has the painter draw, and adds the labels and the legend. It draws again if those or the titles
 * need room that was not left for them. */
sheet *sheet_compose(sheet_format format, sheet_painter *paint, const void *subject);
void sheet_free(sheet *page);

/* Comes before the first panel. It takes the size and the grid that suit the figure, and fits them
 * to the format, with fewer columns if those would be narrow. */
void sheet_layout(sheet *page, double width, double height, int rows, int columns);

/* The width that the format asks for, or else the given one. */
double sheet_width_for(const sheet *page, double width);

/* Ignores a style that is not listed, or whose label is already there. */
void sheet_add_legend(sheet *page, style look);

/* Shows black text, as show_text does, and records it. */
void sheet_write(sheet *page, words written, double size, ab_point at, ab_point anchor);

/* For a painter that is given values which it cannot show. The first cause is kept. */
void sheet_refuse(sheet *page, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* On paper, with the legend. */
ab_point sheet_size(const sheet *page);
