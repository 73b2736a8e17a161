#include "python/binding/segments.h"

#include "lib/core/vector.h"

/* Each buffer is rows of doubles. The settings come in the order of ab_route_setting. */
enum {
    STOPS,
    CIRCLES,
    LINES,
    AVOIDED,
    START,
    SETTINGS,
    PARTS
};

static size_t row_count(const Py_buffer *rows, size_t width) {
    return (size_t)rows->len / (width * sizeof(double));
}

static ab_status add_parts(ab_route *route, const Py_buffer parts[PARTS]) {
    ab_status status = AB_OK;
    for (size_t i = 0; i < row_count(&parts[STOPS], 4) && status == AB_OK; i++) {
        const double *n = (const double *)parts[STOPS].buf + 4 * i;
        status = ab_route_add_stop(route, xy(n[0], n[1]), remainder(n[2], 360) * DEGREE);
        if (status == AB_OK && !isnan(n[3]))
            status = ab_route_set_curvature(route, n[3]);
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

/* False, with an exception, if a part cannot be read. */
static bool add_segments(ab_route *route, const Py_buffer parts[PARTS], ab_status *status) {
    size_t avoided_count = 0;
    size_t start_count = 0;
    ab_segment *avoided = segments_of_rows(&parts[AVOIDED], &avoided_count);
    ab_segment *start = avoided ? segments_of_rows(&parts[START], &start_count) : NULL;
    const bool is_read = start != NULL;
    if (is_read && *status == AB_OK)
        *status = ab_route_avoid(route, avoided, avoided_count);
    if (is_read && *status == AB_OK)
        *status = ab_route_start_from(route, start, start_count);
    free(avoided);
    free(start);
    return is_read;
}

/* A signal's handler needs the interpreter's lock. It leaves its exception set. */
static bool is_interrupted(void *context) {
    PyThreadState **thread = context;
    PyEval_RestoreThread(*thread);
    const bool has_raised = PyErr_CheckSignals() < 0;
    *thread = PyEval_SaveThread();
    return has_raised;
}

static ab_status solve_unlocked(ab_route *route, ab_objective objective, ab_route_result **result,
                                size_t *crossings) {
    PyThreadState *thread = PyEval_SaveThread();
    ab_route_set_canceller(route, is_interrupted, (void *)&thread);
    ab_status status = ab_route_solve(route, objective, NULL, result);
    if (status == AB_OK)
        status = ab_route_crossings(*result, crossings);
    PyEval_RestoreThread(thread);
    return status;
}

static PyObject *list_blockers(const ab_route_result *result) {
    size_t count = 0;
    const ab_route_blocker *blockers = ab_route_blockers(result, &count);
    PyObject *list = PyList_New((Py_ssize_t)count);
    for (size_t i = 0; list && i < count; i++) {
        PyObject *item = Py_BuildValue("Nn", PyBool_FromLong(blockers[i].is_segment),
                                       (Py_ssize_t)blockers[i].index);
        if (!item || PyList_SetItem(list, (Py_ssize_t)i, item) < 0)
            Py_CLEAR(list);
    }
    return list;
}

static PyObject *describe_route(ab_status status, const ab_route_result *result, size_t crossings) {
    size_t count = 0;
    const ab_point *contacts = ab_route_contacts(result, &count);
    ab_route_load from;
    ab_route_load to;
    ab_route_loads(result, &from, &to);
    PyObject *findings = Py_BuildValue(
        "{sdsdsdsNsNsns(dddddd)}", "cost", ab_route_cost(result), "clearance",
        ab_route_clearance(result), "cost_error", ab_route_cost_error(result), "within_tolerance",
        PyBool_FromLong(ab_route_is_within_tolerance(result)), "follows_start",
        PyBool_FromLong(ab_route_follows_start(result)), "crossings", (Py_ssize_t)crossings,
        "loads", from.force.x, from.force.y, from.moment, to.force.x, to.force.y, to.moment);
    return Py_BuildValue(
        "isNNNN", status, result ? ab_route_cause(result) : ab_status_text(status),
        rows_of_stroke(ab_route_stroke(result)),
        PyBytes_FromStringAndSize((const char *)contacts, (Py_ssize_t)(count * sizeof *contacts)),
        list_blockers(result), findings);
}

PyObject *core_route(PyObject *module, PyObject *arguments) {
    (void)module;
    int objective = 0;
    Py_buffer parts[PARTS];
    if (!PyArg_ParseTuple(arguments, "iy*y*y*y*y*y*", &objective, &parts[STOPS], &parts[CIRCLES],
                          &parts[LINES], &parts[AVOIDED], &parts[START], &parts[SETTINGS]))
        return NULL;
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    size_t crossings = 0;
    ab_status status = ab_route_new(&route);
    if (status == AB_OK)
        status = add_parts(route, parts);
    if (add_segments(route, parts, &status) && status == AB_OK)
        status = solve_unlocked(route, (ab_objective)objective, &result, &crossings);
    PyObject *described = PyErr_Occurred() ? NULL : describe_route(status, result, crossings);
    ab_route_result_free(result);
    ab_route_free(route);
    for (size_t i = 0; i < PARTS; i++)
        PyBuffer_Release(&parts[i]);
    return described;
}
