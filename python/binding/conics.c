#include "python/binding/conics.h"

#include "lib/core/vector.h"

static ab_triangle triangle_in(const batch *work, size_t row) {
    ab_triangle triangle;
    memcpy(&triangle, input_row(work, 0, row), sizeof triangle);
    return triangle;
}

static ab_conic conic_in(const batch *work, size_t row, double w) {
    const ab_triangle t = triangle_in(work, row);
    return (ab_conic){t.p3, t.p2, t.p1, w};
}

/* The option is 0 for the linear family, and 1 for the other. */
static void estimate(const batch *work, size_t row) {
    const ab_conic curve = conic_in(work, row, *input_row(work, 1, row));
    *output_row(work, row) = (work->option ? ab_conic_power_estimate : ab_conic_linear_estimate)(
        curve, *input_row(work, 2, row));
}

static void find_exponent(const batch *work, size_t row) {
    *output_row(work, row) =
        (work->option ? ab_conic_mu_star : ab_conic_mu_hat)(conic_in(work, row, 1));
}

static void measure_quadratic(const batch *work, size_t row) {
    double result[] = {0, NAN, NAN};
    result[0] = ab_aspline_measure(triangle_in(work, row), *input_row(work, 1, row),
                                   (ab_aspline_model)work->option, &result[1], &result[2]);
    put_row(work, row, result);
}

static void minimize_quadratic(const batch *work, size_t row) {
    const ab_aspline_cost cost = {*input_row(work, 1, row), *input_row(work, 2, row),
                                  (ab_aspline_model)work->option};
    double result[] = {0, NAN, NAN};
    result[0] = ab_aspline_minimize(triangle_in(work, row), cost, &result[1], &result[2]);
    put_row(work, row, result);
}

static ab_aspline_cubic cubic_piece_in(const batch *work, size_t row) {
    const double *b = input_row(work, 1, row);
    return (ab_aspline_cubic){triangle_in(work, row), b[0], b[1], b[2], b[3], b[4]};
}

static void measure_cubic(const batch *work, size_t row) {
    double result[] = {0, NAN, NAN};
    result[0] = ab_aspline_cubic_measure(cubic_piece_in(work, row), &result[1], &result[2]);
    put_row(work, row, result);
}

static void cubic_point(const batch *work, size_t row) {
    put_row(
        work, row,
        (ab_point[]){ab_aspline_cubic_point(cubic_piece_in(work, row), *input_row(work, 2, row))});
}

static const operation operations[] = {
    {"conic_estimate", {WIDTH(6), WIDTH(1), WIDTH(1)}, 1, 1024, estimate, NULL},
    {"conic_exponent", {WIDTH(6)}, 1, 1024, find_exponent, NULL},
    {"aspline_measure", {WIDTH(6), WIDTH(1)}, 3, 128, measure_quadratic, NULL},
    {"aspline_minimize", {WIDTH(6), WIDTH(1), WIDTH(1)}, 3, 4, minimize_quadratic, NULL},
    {"aspline_cubic_measure", {WIDTH(6), WIDTH(5)}, 3, 4, measure_cubic, NULL},
    {"aspline_cubic_point", {WIDTH(6), WIDTH(5), WIDTH(1)}, 2, 256, cubic_point, NULL}};

const operation *find_conic_operation(const char *name) {
    for (size_t i = 0; i < COUNT(operations); i++)
        if (strcmp(operations[i].name, name) == 0)
            return &operations[i];
    return NULL;
}
