/* Curves from any source: CSV, flags, SVG or a font. */
#pragma once

#include "formats/csv/table.h"
#include "formats/outline.h"

/* clang-format off */
#define CURVE_FLAGS \
    {"--quad", "X0,Y0,...,Y2", "one quadratic"}, \
    {"--conic", "X0,...,Y2,W", "one conic"}, \
    {"--cubic", "X0,Y0,...,Y3", "one cubic"}, \
    {"--path", "DATA", "SVG path data"}, \
    {"--font", "FILE", "the unhinted outlines of a font, in font units"}, \
    {"--text", "STRING", "only these characters of the font"}, \
    CSV_FLAGS
/* clang-format on */

#define CURVE_COLUMNS "x0,y0,x1,y1,x2,y2,x3,y3,w"
enum {
    COLUMN_X2 = 4,
    COLUMN_X3 = 6,
    COLUMN_W = 8,
    COLUMN_KIND
};

typedef struct {
    ab_segment curve;
    const char *echo; /* the cells that describe it, each with its comma */
    bool starts;      /* a stroke: a row of a table, a subpath or a contour */
    ab_point offset;  /* where a glyph goes on the page */
} curve_row;

typedef struct {
    const char *results; /* the columns that the command appends */
    bool prints_header;  /* the input's columns and those, before the first row */
    bool (*take)(const curve_row *row, void *context); /* false stops the reading */
    void *context;
} curve_sink;

exit_status read_curves(const arguments *given, const curve_sink *sink);

/* Whether the arguments name SVG, whose y axis points down. */
bool is_svg_input(const arguments *given);

/* Reads the curve of a table's row, whose first known columns are CURVE_COLUMNS and then kind. */
bool csv_curve(csv_table *t, ab_segment *curve);

/* For sources that are not tables: `labels` are the cells before the curve's own. */
void start_outline(const curve_sink *sink, const char *label_headings);
bool take_outline(const curve_sink *sink, const char *labels, curve_row row);

#define MAX_SVG_BYTES (128L << 20)
#define MAX_SVG_DEPTH 1000

exit_status read_svg(const char *path, const curve_sink *sink);

/* `text` may be NULL, for every glyph. */
exit_status read_font(const char *path, const char *text, const curve_sink *sink);

/* For commands that take cubics only: their schema, and a row_reader. */
csv_schema cubic_schema(const char *results);
bool csv_cubic(csv_table *t, void *cubic);
