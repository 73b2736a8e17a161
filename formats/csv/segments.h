/* Segments as cells of a table. */
#pragma once

#include "formats/csv/table.h"

#include <arcbend/segment.h>

#define CURVE_COLUMNS "x0,y0,x1,y1,x2,y2,x3,y3,w"
#define CURVE_ROW_COLUMNS "kind," CURVE_COLUMNS

/* Columns that commands append to a segment, and that are true of that segment alone. */
#define PROJECTION_RESULTS "px1,py1,px2,py2,residual_before,residual"
#define SEGMENT_RESULTS "length,energy,min_radius,t_tightest," PROJECTION_RESULTS

enum {
    COLUMN_X2 = 4,
    COLUMN_X3 = 6,
    COLUMN_W = 8,
    CURVE_CELLS,
    COLUMN_KIND = CURVE_CELLS
};

/* "line", "quadratic", "conic" or "cubic". */
const char *kind_name(ab_segment_kind kind);

/* From the x and y of four points, of which the kind may use fewer. */
ab_segment segment_of(ab_segment_kind kind, const double *n, double w);

/* Reads the curve of a row whose first known columns are CURVE_COLUMNS and then kind. */
bool csv_curve(csv_row *row, ab_segment *curve);

/* The values of CURVE_COLUMNS, with NaN for those that the kind lacks. */
void curve_numbers(ab_segment curve, double numbers[CURVE_CELLS]);

/* A line: the cells, each of which has its comma, and then CURVE_ROW_COLUMNS. */
void append_curve_row(GString *text, const char *cells, ab_segment curve);

/* Warns of columns that look like geometry and are not read, and of rows whose curve is not the
 * result that they carry. Refuses rows of hermite, which would pass for lines. */
io_status inspect_curve_header(const csv_header *header, const listener *hears);

/* Rows that are segments. */
table_kind curve_table(const char *results);

/* The same, for commands that work on cubics: beside a cubic, w is a column like any other. */
table_kind cubic_table(const char *results);
