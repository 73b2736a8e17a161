#include "python/binding/segments.h"

#include "lib/core/vector.h"

/* Each buffer is rows of doubles. The settings come in the order of ab_route_setting. */
enum {
    STOPS,
    CIRCLES,
    LINES,
    AVOIDED,
    SETTINGS,
    PARTS
};

static size_t row_count(const Py_buffer *rows, size_t width) {
    return (size_t)rows->len / (width * sizeof(double));
}

static ab_status add_parts(ab_route *route, const Py_buffer parts[PARTS]) {
    ab_status status = AB_OK;
    for (size_t i = 0; i < row_count(&parts[STOPS], 3) && status == AB_OK; i++) {
        const double *n = (const double *)parts[STOPS].buf + 3 * i;
        status = ab_route_add_stop(route, xy(n[0], n[1]), remainder(n[2], 360) * DEGREE);
    }
    for (size_t i = 0; i < row_count(&parts[CIRCLES], 3) && status == AB_OK; i++) {
        const double *n = (const double *)parts[CIRCLES].buf + 3 * i;
        status = ab_route_add_obstacle(route, ab_circle(xy(n[0], n[1]), n[2]));
    }
    for (size_t i = 0; i < row_count(&parts[LINES], 4) && status == AB_OK; i++) {
        const double *n = (const double *)parts[LINES].buf + 4 * i;
        status = ab_route_add_obstacle(route, ab_line(xy(n[0], n[1]), xy(n[2], n[3])));
    }
    for (size_t i = 0; i < row_count(&parts[SETTINGS], 1) && status == AB_OK; i++)
        status = ab_route_set(route, (ab_route_setting)i, ((const double *)parts[SETTINGS].buf)[i]);
    return status;
}

static ab_status solve_route(const Py_buffer parts[PARTS], const ab_segment *avoided, size_t count,
                             ab_objective objective, ab_route_result **result) {
    ab_route *route = NULL;
    ab_status status = ab_route_new(&route);
    if (status == AB_OK)
        status = add_parts(route, parts);
    if (status == AB_OK)
        status = ab_route_avoid(route, avoided, count);
    if (status == AB_OK)
        status = ab_route_solve(route, objective, NULL, result);
    ab_route_free(route);
    return status;
}

static PyObject *describe_route(ab_status status, const ab_route_result *result) {
    size_t count = 0;
    const ab_point *contacts = ab_route_contacts(result, &count);
    return Py_BuildValue(
        "isNddNdN", status, result ? ab_route_cause(result) : ab_status_text(status),
        rows_of_stroke(ab_route_stroke(result)), ab_route_cost(result), ab_route_clearance(result),
        PyBytes_FromStringAndSize((const char *)contacts, (Py_ssize_t)(count * sizeof *contacts)),
        ab_route_cost_error(result), PyBool_FromLong(ab_route_is_within_tolerance(result)));
}

PyObject *core_route(PyObject *module, PyObject *arguments) {
    (void)module;
    int objective = 0;
    Py_buffer parts[PARTS];
    if (!PyArg_ParseTuple(arguments, "iy*y*y*y*y*", &objective, &parts[STOPS], &parts[CIRCLES],
                          &parts[LINES], &parts[AVOIDED], &parts[SETTINGS]))
        return NULL;
    size_t count = 0;
    ab_segment *avoided = segments_of_rows(&parts[AVOIDED], &count);
    PyObject *described = NULL;
    if (avoided) {
        ab_route_result *result = NULL;
        PyThreadState *thread = PyEval_SaveThread();
        const ab_status status =
            solve_route(parts, avoided, count, (ab_objective)objective, &result);
        PyEval_RestoreThread(thread);
        described = describe_route(status, result);
        ab_route_result_free(result);
    }
    free(avoided);
    for (size_t i = 0; i < PARTS; i++)
        PyBuffer_Release(&parts[i]);
    return described;
}
