#include "python/binding/binding.h"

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
    PyObject *points = PyByteArray_FromStringAndSize((const char *)line.points,
                                                     (Py_ssize_t)(line.count * sizeof(ab_point)));
    ab_polyline_free(&line);
    return Py_BuildValue("iN", status, points);
}
