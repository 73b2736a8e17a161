#include "lib/backend/engine.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"
#include "lib/numeric/wide.h"
#include "lib/nurbs/curve.h"
#include "lib/nurbs/pieces.h"

#include <stdlib.h>

static ab_nurbs_error first_fault(int dimension, int degree, size_t count, const double *points,
                                  const double *weights, const double *knots) {
    if (dimension != 2 && dimension != 3)
        return (ab_nurbs_error){"the dimension must be 2 or 3", NULL, 0};
    if (degree < 1 || degree > AB_NURBS_MAX_DEGREE)
        return (ab_nurbs_error){"the degree must be from 1 to 25", NULL, 0};
    if (!points || count <= (size_t)degree)
        return (ab_nurbs_error){"there must be more control points than the degree", NULL, 0};
    if (count > SIZE_MAX / 64)
        return (ab_nurbs_error){"there are too many control points", NULL, 0};
    for (size_t i = 0; i < count * (size_t)dimension; i++)
        if (!isfinite(points[i]))
            return (ab_nurbs_error){"a coordinate is not finite", "points", i / (size_t)dimension};
    for (size_t i = 0; weights && i < count; i++)
        if (!(weights[i] > 0) || isinf(weights[i]))
            return (ab_nurbs_error){"a weight must be positive and finite", "weights", i};
    for (size_t i = 0; knots && i <= count + (size_t)degree; i++) {
        if (!isfinite(knots[i]))
            return (ab_nurbs_error){"a knot is not finite", "knots", i};
        if (i > 0 && knots[i] < knots[i - 1])
            return (ab_nurbs_error){"a knot is less than the one before it", "knots", i};
    }
    if (knots && knots[degree] == knots[count])
        return (ab_nurbs_error){"the curve ends at the knot at which it starts", "knots", count};
    return (ab_nurbs_error){NULL, NULL, 0};
}

ab_status ab_nurbs_check(int dimension, int degree, size_t count, const double *points,
                         const double *weights, const double *knots, ab_nurbs_error *error) {
    const ab_nurbs_error fault = first_fault(dimension, degree, count, points, weights, knots);
    if (error)
        *error = fault;
    return fault.cause ? AB_INVALID : AB_OK;
}

static void set_even_knots(ab_nurbs *c) {
    const size_t degree = (size_t)c->degree;
    for (size_t i = 0; i <= c->count + degree; i++)
        c->knots[i] = i <= degree     ? 0
                      : i >= c->count ? 1
                                      : (double)(i - degree) / (double)(c->count - degree);
}

static ab_nurbs *copy_of(int dimension, int degree, size_t count, const double *points,
                         const double *weights, const double *knots) {
    const size_t coordinates = count * (size_t)dimension;
    const size_t knot_count = count + (size_t)degree + 1;
    ab_nurbs *c =
        malloc(sizeof *c +
               (coordinates + knot_count + count + 1 + (weights ? count : 0)) * sizeof(double));
    if (!c)
        return NULL;
    *c = (ab_nurbs){dimension,
                    degree,
                    count,
                    ab_engine_kernels(NULL),
                    c->numbers,
                    NULL,
                    c->numbers + coordinates,
                    c->numbers + coordinates + knot_count};
    memcpy(c->points, points, coordinates * sizeof(double));
    if (weights)
        c->weights = memcpy(c->starts + count + 1, weights, count * sizeof(double));
    if (knots)
        memcpy(c->knots, knots, knot_count * sizeof(double));
    else
        set_even_knots(c);
    return c;
}

static ab_status add_span_length(const ab_nurbs *curve, size_t index, running_sum *length) {
    const span s = span_of(curve, index);
    span_pieces pieces;
    const ab_status status = ab_cut_span(&s, FOR_LENGTH, curve->kernels, &pieces);
    for (const piece *p = pieces.items; p && p < pieces.items + pieces.count; p++)
        *length =
            sum_plus(*length, times_power(p->panels.sums[p->panels.count], p->length_exponent));
    ab_free_pieces(&pieces);
    return status;
}

static ab_status tabulate(ab_nurbs *curve) {
    running_sum length = {0, 0};
    ab_status status = AB_OK;
    curve->starts[0] = 0;
    for (size_t i = 0; i < curve->count && status == AB_OK; i++) {
        if (i >= (size_t)curve->degree && has_span(curve, i))
            status = add_span_length(curve, i, &length);
        curve->starts[i + 1] = larger(sum_value(length), curve->starts[i]);
    }
    return status;
}

ab_status ab_nurbs_new(int dimension, int degree, size_t count, const double *points,
                       const double *weights, const double *knots, ab_nurbs **curve) {
    if (!curve)
        return AB_INVALID;
    *curve = NULL;
    if (first_fault(dimension, degree, count, points, weights, knots).cause)
        return AB_INVALID;
    ab_nurbs *made = copy_of(dimension, degree, count, points, weights, knots);
    const ab_status status = made ? tabulate(made) : AB_NO_MEMORY;
    if (status == AB_OK)
        *curve = made;
    else
        free(made);
    return status;
}

ab_status ab_nurbs_copy(const ab_nurbs *curve, ab_nurbs **copy) {
    if (copy)
        *copy = NULL;
    if (!curve || !copy)
        return AB_INVALID;
    *copy = copy_of(curve->dimension, curve->degree, curve->count, curve->points, curve->weights,
                    curve->knots);
    if (!*copy)
        return AB_NO_MEMORY;
    memcpy((*copy)->starts, curve->starts, (curve->count + 1) * sizeof *curve->starts);
    return AB_OK;
}

void ab_nurbs_free(ab_nurbs *curve) {
    free(curve);
}

int ab_nurbs_dimension(const ab_nurbs *curve) {
    return curve ? curve->dimension : 0;
}

int ab_nurbs_degree(const ab_nurbs *curve) {
    return curve ? curve->degree : 0;
}

size_t ab_nurbs_count(const ab_nurbs *curve) {
    return curve ? curve->count : 0;
}

const double *ab_nurbs_points(const ab_nurbs *curve) {
    return curve ? curve->points : NULL;
}

const double *ab_nurbs_weights(const ab_nurbs *curve) {
    return curve ? curve->weights : NULL;
}

const double *ab_nurbs_knots(const ab_nurbs *curve) {
    return curve ? curve->knots : NULL;
}

double ab_nurbs_length(const ab_nurbs *curve) {
    return curve ? curve->starts[curve->count] : NAN;
}
