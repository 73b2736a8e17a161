#include "formats/csv/spline_rows.h"

#include "formats/quoting.h"

#define TEN_POINTS(tens, P)                                                                        \
    P(tens##0)                                                                                     \
    P(tens##1)                                                                                     \
    P(tens##2) P(tens##3) P(tens##4) P(tens##5) P(tens##6) P(tens##7) P(tens##8) P(tens##9)
#define EACH_POINT(P) TEN_POINTS(, P) TEN_POINTS(1, P) P(20) P(21) P(22) P(23) P(24) P(25)
#define X_AND_Y(i) "x" #i ",y" #i ","
#define Z(i) "z" #i ","

enum {
    NURBS_DEGREE,
    NURBS_XS,
    NURBS_ZS = NURBS_XS + 2,
    NURBS_KNOTS,
    NURBS_WEIGHTS,
    NURBS_CELLS
};

/* In a mixed table, the columns of a segment and its kind come first. */
enum {
    MIXED_NURBS = 10
};

enum {
    MOST_POINTS = AB_NURBS_MAX_DEGREE + 1,
    BEZIER_Z = 2 * MOST_POINTS,
    BEZIER_W = 3 * MOST_POINTS
};

enum {
    POINT_Z = 2
};

/* What sample appends to a point is no label of its curve. */
const csv_layout spline_layouts[] = {
    [MIXED_ROWS] = {"x0,y0,x1,y1,x2,y2,x3,y3,w,kind,degree,xs,ys,zs,knots,weights",
                    4,
                    {"kind,degree,knots,xs,ys"}},
    [NURBS_ROWS] = {"degree,xs,ys,zs,knots,weights", 3, {NULL}},
    [BEZIER_ROWS] = {EACH_POINT(X_AND_Y) EACH_POINT(Z) "w,kind", 4, {"z0,z1", "x3,y3,x4,y4"}},
    [POINT_ROWS] = {"x,y,z,distance,t,tx,ty,tz,curvature", 2, {NULL}},
    {NULL, 0, {NULL}}};

static GArray *doubles_new(void) {
    return g_array_new(FALSE, FALSE, sizeof(double));
}

static const double *doubles_of(const GArray *values) {
    return values->len > 0 ? &g_array_index(values, double, 0) : NULL;
}

spline_data spline_data_new(void) {
    return (spline_data){2, 1, doubles_new(), doubles_new(), doubles_new()};
}

void spline_data_free(spline_data *data) {
    g_array_free(data->points, TRUE);
    g_array_free(data->weights, TRUE);
    g_array_free(data->knots, TRUE);
}

size_t spline_point_count(const spline_data *data) {
    return data->points->len / (size_t)data->dimension;
}

ab_status spline_of_data(const spline_data *data, ab_nurbs **curve) {
    return ab_nurbs_new(data->dimension, data->degree, spline_point_count(data),
                        doubles_of(data->points), doubles_of(data->weights),
                        doubles_of(data->knots), curve);
}

bool has_layout(const csv_header *header, int layout) {
    return header->layout == &spline_layouts[layout];
}

bool has_z_column(const csv_header *header) {
    static const size_t columns[] = {[MIXED_ROWS] = MIXED_NURBS + NURBS_ZS,
                                     [NURBS_ROWS] = NURBS_ZS,
                                     [BEZIER_ROWS] = BEZIER_Z,
                                     [POINT_ROWS] = POINT_Z};
    return header->layout && header->places[columns[header->layout - spline_layouts]] >= 0;
}

static bool refuse_column(csv_row *row, size_t column, char *cause) {
    row->status = tell_error(row->hears, AB_ERROR_MALFORMED, "%s:%zu: column %d (%s)%s",
                             row->header->file_name, row->line, row->header->places[column] + 1,
                             row->header->names[column], cause);
    g_free(cause);
    return false;
}

static bool has_count(csv_row *row, size_t column, const GArray *values, size_t count,
                      const char *reason) {
    return values->len == count ||
           refuse_column(
               row, column,
               g_strdup_printf(" needs %zu numbers (%s), and has %u", count, reason, values->len));
}

static bool read_coordinates(csv_row *row, size_t first, spline_data *data) {
    GArray *values = doubles_new();
    const size_t dimension = (size_t)data->dimension;
    bool is_read = true;
    for (size_t k = 0; k < dimension && is_read; k++) {
        is_read = csv_number_list(row, first + NURBS_XS + k, g_array_set_size(values, 0));
        if (k == 0)
            g_array_set_size(data->points, (guint)dimension * values->len);
        is_read = is_read && has_count(row, first + NURBS_XS + k, values, spline_point_count(data),
                                       "as many as xs");
        for (size_t i = 0; i < values->len && is_read; i++)
            g_array_index(data->points, double, i *dimension + k) =
                g_array_index(values, double, i);
    }
    g_array_free(values, TRUE);
    return is_read;
}

static bool passes_check(csv_row *row, size_t first, const spline_data *data) {
    ab_nurbs_error error;
    if (ab_nurbs_check(data->dimension, data->degree, spline_point_count(data),
                       doubles_of(data->points), doubles_of(data->weights), doubles_of(data->knots),
                       &error) == AB_OK)
        return true;
    return refuse_column(row,
                         first + (strcmp(error.array, "knots") == 0 ? NURBS_KNOTS : NURBS_WEIGHTS),
                         g_strdup_printf(", number %zu: %s", error.index + 1, error.cause));
}

/* Its columns start at `first`. */
static bool read_nurbs(csv_row *row, size_t first, spline_data *data) {
    double degree = 0;
    if (!csv_finite_numbers(row, first + NURBS_DEGREE, 1, &degree))
        return false;
    if (!(degree >= 1 && degree <= AB_NURBS_MAX_DEGREE) || degree != (int)degree)
        return csv_reject(row, first + NURBS_DEGREE,
                          "is not a whole number from 1 to " G_STRINGIFY(AB_NURBS_MAX_DEGREE));
    data->degree = (int)degree;
    data->dimension = csv_is_filled(row, first + NURBS_ZS) ? 3 : 2;
    if (!read_coordinates(row, first, data) ||
        !csv_number_list(row, first + NURBS_KNOTS, data->knots) ||
        !csv_number_list(row, first + NURBS_WEIGHTS, data->weights))
        return false;
    const size_t count = spline_point_count(data);
    if (count <= (size_t)data->degree)
        return refuse_column(
            row, first + NURBS_XS,
            g_strdup_printf(" needs at least %d numbers for degree %d, and has %zu",
                            data->degree + 1, data->degree, count));
    return (data->knots->len == 0 ||
            has_count(row, first + NURBS_KNOTS, data->knots, count + (size_t)data->degree + 1,
                      "points + degree + 1")) &&
           (data->weights->len == 0 ||
            has_count(row, first + NURBS_WEIGHTS, data->weights, count, "one for each point")) &&
           passes_check(row, first, data);
}

static bool read_point(csv_row *row, size_t x_column, size_t z_column, spline_data *data) {
    double point[3];
    if (!csv_finite_numbers(row, x_column, 2, point) ||
        (data->dimension == 3 && !csv_finite_numbers(row, z_column, 1, point + 2)))
        return false;
    g_array_append_vals(data->points, point, (guint)data->dimension);
    return true;
}

static bool read_bezier(csv_row *row, spline_data *data) {
    for (size_t i = 0; i < MOST_POINTS; i++) {
        const bool has_z = csv_is_filled(row, BEZIER_Z + i);
        data->dimension = has_z ? 3 : data->dimension;
        if (i > 1 && (has_z || csv_is_filled(row, 2 * i) || csv_is_filled(row, 2 * i + 1)))
            data->degree = (int)i;
    }
    for (size_t i = 0; i <= (size_t)data->degree; i++)
        if (!read_point(row, 2 * i, BEZIER_Z + i, data))
            return false;
    if (!csv_is_filled(row, BEZIER_W))
        return true;
    double weights[] = {1, 1, 1};
    if (data->degree != 2)
        return csv_reject(row, BEZIER_W,
                          "is a conic's weight, but the row does not have three points");
    if (!csv_finite_numbers(row, BEZIER_W, 1, weights + 1))
        return false;
    g_array_append_vals(data->weights, weights, 3);
    return weights[1] > 0 || csv_reject(row, BEZIER_W, "is not a positive weight");
}

bool is_segment_row(const csv_row *row) {
    return has_layout(row->header, MIXED_ROWS) &&
           (csv_is_filled(row, 0) || !csv_is_filled(row, MIXED_NURBS + NURBS_XS));
}

bool csv_spline(csv_row *row, spline_data *data) {
    if (has_layout(row->header, MIXED_ROWS))
        return read_nurbs(row, MIXED_NURBS, data);
    if (has_layout(row->header, NURBS_ROWS))
        return read_nurbs(row, 0, data);
    if (has_layout(row->header, BEZIER_ROWS))
        return read_bezier(row, data);
    if (data->points->len == 0)
        data->dimension = csv_is_filled(row, POINT_Z) ? 3 : 2;
    if (data->dimension == 2 && csv_is_filled(row, POINT_Z))
        return csv_reject(row, POINT_Z, "is given, but the curve's first point has no z");
    return read_point(row, 0, POINT_Z, data);
}

static void append_list(GString *text, const double *values, size_t count, size_t stride) {
    for (size_t i = 0; values && i < count; i++)
        g_string_append(i > 0 ? g_string_append_c(text, ' ') : text,
                        format_number(values[i * stride]).text);
}

void append_nurbs_cell(GString *text, const ab_nurbs *curve, int column) {
    const size_t count = ab_nurbs_count(curve);
    const int dimension = ab_nurbs_dimension(curve);
    const int axis = column - 2;
    if (column == 0)
        g_string_append_printf(text, "%d", ab_nurbs_degree(curve));
    else if (column == 1)
        append_list(text, ab_nurbs_knots(curve), count + (size_t)ab_nurbs_degree(curve) + 1, 1);
    else if (axis < dimension)
        append_list(text, ab_nurbs_points(curve) + axis, count, (size_t)dimension);
    else if (axis == 3)
        append_list(text, ab_nurbs_weights(curve), count, 1);
}

void append_nurbs_cells(GString *text, const ab_nurbs *curve) {
    for (int column = 0; column < NURBS_CELLS; column++)
        append_nurbs_cell(column > 0 ? g_string_append_c(text, ',') : text, curve, column);
}
