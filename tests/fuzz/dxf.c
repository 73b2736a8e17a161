/* libFuzzer target: whole DXF files. A small one is also tidied, and written. */
#include "tests/fuzz/drawing.h"

#include <math.h>

static bool is_tame(const double *numbers, size_t count) {
    for (size_t i = 0; numbers && i < count; i++)
        if (numbers[i] != 0 && !(fabs(numbers[i]) > 1e-20 && fabs(numbers[i]) < 1e20))
            return false;
    return true;
}

/* A spline whose numbers are hundreds of decades apart can take seconds, so the linker sends the
 * reader here. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
__typeof__(ab_nurbs_new) __real_ab_nurbs_new;
__typeof__(ab_nurbs_new) __wrap_ab_nurbs_new;

ab_status __wrap_ab_nurbs_new(int dimension, int degree, size_t count, const double *points,
                              const double *weights, const double *knots, ab_nurbs **curve) {
    *curve = NULL;
    return is_tame(points, count * (size_t)dimension) && is_tame(weights, count) &&
                   is_tame(knots, count + (size_t)degree + 1)
               ? __real_ab_nurbs_new(dimension, degree, count, points, weights, knots, curve)
               : AB_NOT_CONVERGED;
}
/* NOLINTEND(bugprone-reserved-identifier) */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    size_t count = 0;
    const ab_read_options streaming = {sizeof streaming, .visit = inspect, .context = &count};
    const ab_read_options tidying = {sizeof tidying, .unique = true, .connect = true, .gap = 0.1};
    ab_drawing *drawing = NULL;
    const ab_status status = ab_drawing_parse("input.dxf", data, size, &streaming, &drawing);
    ab_drawing_free(drawing);
    if (status != AB_OK || count > 100)
        return 0;
    ab_drawing_parse("input.dxf", data, size, &tidying, &drawing);
    ab_drawing_write(drawing, "/dev/null", "dxf");
    ab_drawing_free(drawing);
    return 0;
}
