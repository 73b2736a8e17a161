#include "python/binding/binding.h"

static PyObject *bytes_of(const void *items, size_t count, size_t size) {
    return PyByteArray_FromStringAndSize(items, (Py_ssize_t)(count * size));
}

PyObject *core_level_set(PyObject *module, PyObject *arguments) {
    (void)module;
    ab_engine *engine = NULL;
    int objective = 0;
    ab_point from;
    ab_point to;
    double level = 0;
    double tolerance = 0;
    if (!PyArg_ParseTuple(arguments, "O&i(dd)(dd)dd", convert_engine, &engine, &objective, &from.x,
                          &from.y, &to.x, &to.y, &level, &tolerance))
        return NULL;
    ab_polyline line;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status =
        ab_level_trace(engine, (ab_objective)objective, from, to, level, tolerance, &line);
    PyEval_RestoreThread(thread);
    PyObject *points = bytes_of(line.points, line.count, sizeof(ab_point));
    ab_polyline_free(&line);
    return Py_BuildValue("iN", status, points);
}

/* A list of (start, end, is closer, points). */
static PyObject *trace_branches(ab_tangency p, const ab_locus *locus, ab_point reach_and_tolerance,
                                ab_status *status) {
    PyObject *branches = PyList_New(0);
    for (size_t i = 0; branches && *status == AB_OK && i < locus->arc_count; i++) {
        const ab_contact_arc arc = locus->arcs[i];
        ab_polyline line;
        *status = ab_locus_trace(p.from, p.to, p.obstacle, i, reach_and_tolerance.x,
                                 reach_and_tolerance.y, &line);
        PyObject *branch = Py_BuildValue("ddiN", arc.start, arc.end, arc.is_closer,
                                         bytes_of(line.points, line.count, sizeof(ab_point)));
        ab_polyline_free(&line);
        if (!branch || PyList_Append(branches, branch) < 0)
            Py_CLEAR(branches);
        Py_XDECREF(branch);
    }
    return branches;
}

PyObject *core_locus(PyObject *module, PyObject *arguments) {
    (void)module;
    ab_tangency p = {0};
    int is_circle = 0;
    ab_point a;
    ab_point b;
    ab_point limits;
    if (!PyArg_ParseTuple(arguments, "(dd)(dd)p(dddd)dd", &p.from.x, &p.from.y, &p.to.x, &p.to.y,
                          &is_circle, &a.x, &a.y, &b.x, &b.y, &limits.x, &limits.y))
        return NULL;
    p.obstacle = is_circle ? ab_circle(a, b.x) : ab_line(a, b);
    ab_locus locus = {0};
    ab_status status = ab_locus_describe(p.from, p.to, p.obstacle, &locus);
    PyObject *branches = trace_branches(p, &locus, limits, &status);
    return Py_BuildValue("isNNNN", status, ab_locus_case_name(locus.kind), branches,
                         bytes_of(locus.lines, locus.line_count, sizeof(ab_axis)),
                         bytes_of(locus.asymptotes, locus.asymptote_count, sizeof(ab_axis)),
                         bytes_of(locus.cusps, locus.cusp_count, sizeof(ab_point)));
}
