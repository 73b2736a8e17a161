/* Rows of segments, placed on one page. Rows that came from an SVG file or a font through a table
 * are known by their labels, and placed as that file would be. */
#pragma once

#include "formats/csv/cells.h"
#include "formats/rows.h"

#include <arcbend/segment.h>

typedef struct {
    GArray *curves, *starts_stroke;
    bool y_points_down; /* only if it does in every row */
    int subpath_column, glyph_column, contour_column;
    cell_list cells;
    GString *last_stroke;
    GArray *glyphs; /* those from tables, which do not say where they go */
} plot_layout;

plot_layout layout_new(void);
void layout_free(plot_layout *layout);

/* For the headings and the rows of a row_sink that keeps labels. */
void layout_start(const char *headings, void *layout);
void layout_add(plot_layout *layout, const row_batch *batch);

/* After the last row. */
void layout_set_glyphs(plot_layout *layout);
