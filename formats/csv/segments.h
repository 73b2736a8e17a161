/* Segments as cells of a table. */
#pragma once

#include "formats/csv/row.h"

#include <arcbend/segment.h>

#define CURVE_COLUMNS "x0,y0,x1,y1,x2,y2,x3,y3,w"
enum {
    COLUMN_X2 = 4,
    COLUMN_X3 = 6,
    COLUMN_W = 8,
    COLUMN_KIND
};

/* "line", "quadratic", "conic" or "cubic". */
const char *kind_name(ab_segment_kind kind);

/* From the x and y of four points, of which the kind may use fewer. */
ab_segment segment_of(ab_segment_kind kind, const double *n, double w);

/* Reads the curve of a row whose first known columns are CURVE_COLUMNS and then kind. */
bool csv_curve(csv_row *row, ab_segment *curve);

/* The cells of CURVE_COLUMNS, without a comma at the end. */
void append_curve_cells(GString *line, ab_segment curve);

/* For commands that take cubics only: their schema, and a row_reader. */
csv_schema cubic_schema(const char *results);
bool csv_cubic(csv_row *row, void *cubic);
