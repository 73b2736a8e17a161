/* Splines as cells of a table: a NURBS a row, a Bezier curve of any degree, or points. */
#pragma once

#include "formats/csv/row.h"

#include <arcbend/nurbs.h>

#define NURBS_COLUMNS "degree,knots,xs,ys,zs,weights"

#define MIXED_ROW_COLUMNS "kind,x0,y0,x1,y1,x2,y2,x3,y3,w," NURBS_COLUMNS

enum {
    MIXED_ROWS, /* each is a segment or a NURBS */
    NURBS_ROWS,
    BEZIER_ROWS,
    POINT_ROWS
};
extern const csv_layout spline_layouts[];

/* What ab_nurbs_new takes. The arrays are of double, and the last two may be empty. */
typedef struct {
    int dimension, degree;
    GArray *points, *weights, *knots;
} spline_data;

spline_data spline_data_new(void);
void spline_data_free(spline_data *data);
size_t spline_point_count(const spline_data *data);
ab_status spline_of_data(const spline_data *data, ab_nurbs **curve);

bool has_layout(const csv_header *header, int layout);
bool has_z_column(const csv_header *header);

/* Whether a row of a table in one of the layouts holds a segment instead. */
bool is_segment_row(const csv_row *row);

/* A row of points is appended to the data, as a polyline's. False after a message. */
bool csv_spline(csv_row *row, spline_data *data);

/* One of NURBS_COLUMNS, counted from 0. */
void append_nurbs_cell(GString *text, const ab_nurbs *curve, int column);

/* All of them, with commas between. */
void append_nurbs_cells(GString *text, const ab_nurbs *curve);
