/* Segments as rows of doubles, which is how they cross to Python and back. */
#pragma once

#include "python/binding/binding.h"

/* The weight is NaN unless the segment is a conic. */
typedef struct {
    double point_count, weight;
    ab_point points[4];
} segment_row;

/* From two, three or four points. With a weight, which may be NULL, three make a conic. */
ab_segment segment_of(const double *coordinates, size_t point_count, const double *weight);

ab_segment segment_of_row(const segment_row *row);
segment_row row_of_segment(ab_segment curve);

/* Free with free(). NULL after an exception. */
ab_segment *segments_of_rows(const Py_buffer *rows, size_t *count);

/* As bytes. A NULL stroke has no rows. */
PyObject *rows_of_stroke(const ab_stroke *stroke);

/* A list of those. */
PyObject *rows_of_shape(const ab_shape *shape);

/* The points, the weights and the knots, as a tuple of bytes. */
PyObject *arrays_of_nurbs(const ab_nurbs *c);

/* In the order of the package's _QUANTITIES, which begins like ab_objective. */
typedef enum {
    LENGTH,
    ENERGY,
    MIN_RADIUS,
    RESIDUAL
} quantity;

double measure_segment(ab_segment curve, quantity wanted);
