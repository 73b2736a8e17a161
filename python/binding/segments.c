#include "python/binding/segments.h"

#include "lib/core/vector.h"

ab_segment segment_of(const double *coordinates, size_t point_count, const double *weight) {
    ab_segment curve = {.kind = AB_CUBIC, .w = weight ? *weight : 1};
    if (point_count < 4)
        curve.kind = point_count < 3 ? AB_STRAIGHT : weight ? AB_CONIC : AB_QUAD;
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        curve.b[i] = xy(coordinates[2 * i], coordinates[2 * i + 1]);
    return curve;
}

ab_segment segment_of_row(const segment_row *row) {
    const size_t point_count = row->point_count == 4 ? 4 : row->point_count == 3 ? 3 : 2;
    return segment_of((const double *)row->points, point_count,
                      isnan(row->weight) ? NULL : &row->weight);
}

segment_row row_of_segment(ab_segment curve) {
    const size_t point_count = ab_segment_point_count(curve);
    segment_row row = {(double)point_count, curve.kind == AB_CONIC ? curve.w : NAN, {{0, 0}}};
    memcpy(row.points, curve.b, point_count * sizeof *curve.b);
    return row;
}

ab_segment *segments_of_rows(const Py_buffer *rows, size_t *count) {
    *count = (size_t)rows->len / sizeof(segment_row);
    ab_segment *segments = calloc(*count + 1, sizeof *segments);
    if (!segments)
        PyErr_NoMemory();
    for (size_t i = 0; segments && i < *count; i++)
        segments[i] = segment_of_row((const segment_row *)rows->buf + i);
    return segments;
}

PyObject *rows_of_stroke(const ab_stroke *stroke) {
    const size_t count = ab_stroke_segment_count(stroke);
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(count * sizeof(segment_row)));
    for (size_t i = 0; bytes && i < count; i++) {
        const segment_row row = row_of_segment(ab_stroke_segments(stroke)[i]);
        memcpy(PyBytes_AsString(bytes) + i * sizeof row, &row, sizeof row);
    }
    return bytes;
}

PyObject *rows_of_shape(const ab_shape *shape) {
    PyObject *strokes = PyList_New((Py_ssize_t)shape->count);
    for (size_t i = 0; strokes && i < shape->count; i++) {
        PyObject *rows = rows_of_stroke(shape->strokes[i]);
        if (!rows || PyList_SetItem(strokes, (Py_ssize_t)i, rows) < 0)
            Py_CLEAR(strokes);
    }
    return strokes;
}

static PyObject *bytes_of(const double *numbers, size_t count) {
    return PyBytes_FromStringAndSize((const char *)numbers, (Py_ssize_t)(count * sizeof *numbers));
}

PyObject *arrays_of_nurbs(const ab_nurbs *c) {
    const size_t count = ab_nurbs_count(c);
    return Py_BuildValue("NNN", bytes_of(ab_nurbs_points(c), count * (size_t)ab_nurbs_dimension(c)),
                         bytes_of(ab_nurbs_weights(c), ab_nurbs_weights(c) ? count : 0),
                         bytes_of(ab_nurbs_knots(c), count + (size_t)ab_nurbs_degree(c) + 1));
}

static double residual_of(ab_segment curve) {
    if (curve.kind == AB_STRAIGHT)
        return ab_quad_residual((ab_quad){curve.b[0], curve.b[0], curve.b[1]});
    return curve.kind == AB_CUBIC ? ab_cubic_residual(cubic_of(curve))
                                  : ab_quad_residual(quad_of(curve));
}

double measure_segment(ab_segment curve, quantity wanted) {
    switch (wanted) {
    case LENGTH:
        return ab_segment_length(curve);
    case ENERGY:
        return ab_segment_energy(curve);
    case MIN_RADIUS:
        return ab_segment_min_radius(curve, NULL);
    default:
        return residual_of(curve);
    }
}
