/* Splines as cells of a table: a NURBS a row, a Bezier curve of any degree, or points. */
#pragma once

#include "formats/csv/row.h"

#include <arcbend/nurbs.h>

#define NURBS_COLUMNS "degree,knots,xs,ys,zs,weights"

enum {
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

/* A row of points is appended to the data, as a polyline's. False after a message. */
bool csv_spline(csv_row *row, spline_data *data);

/* The cells of NURBS_COLUMNS, with commas between. */
void append_nurbs_cells(GString *text, const ab_nurbs *curve);
