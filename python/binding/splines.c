/* Whole splines, whose pieces are found together. */
#include "python/binding/binding.h"

PyObject *core_project_spline(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer cubics;
    if (!PyArg_ParseTuple(arguments, "w*", &cubics))
        return NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status =
        ab_spline_project(cubics.buf, (size_t)cubics.len / sizeof(ab_cubic), cubics.buf);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&cubics);
    return PyLong_FromLong(status);
}

typedef struct {
    ab_triangle triangle;
    double b;
} piece_row;

/* The joints start half way along their edges. */
static ab_status minimize_chain(ab_aspline_chain chain, ab_aspline_cost cost, piece_row *rows) {
    double *b = calloc(chain.piece_count + chain.slider_count + 1, sizeof *b);
    double least = 0;
    if (!b)
        return AB_NO_MEMORY;
    double *sliders = b + chain.piece_count;
    for (size_t i = 0; i < chain.slider_count; i++)
        sliders[i] = 0.5;
    const ab_status status = ab_aspline_minimize_chain(chain, cost, sliders, b, &least);
    for (size_t i = 0; i < chain.piece_count; i++)
        rows[i] = (piece_row){chain.triangle(i, sliders, chain.context), b[i]};
    free(b);
    return status;
}

PyObject *core_aspline_chain(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer vertices;
    int is_closed = 0;
    int shares_slider = 0;
    int model = 0;
    ab_aspline_cost cost;
    if (!PyArg_ParseTuple(arguments, "y*pp(ddi)", &vertices, &is_closed, &shares_slider,
                          &cost.stretching, &cost.bending, &model))
        return NULL;
    cost.model = (ab_aspline_model)model;
    const ab_aspline_polygon polygon = {vertices.buf, (size_t)vertices.len / sizeof(ab_point),
                                        is_closed, shares_slider};
    const ab_aspline_chain chain = ab_aspline_polygon_chain(&polygon);
    PyObject *rows =
        PyByteArray_FromStringAndSize(NULL, (Py_ssize_t)(chain.piece_count * sizeof(piece_row)));
    ab_status status = AB_NO_MEMORY;
    if (rows) {
        piece_row *pieces = (void *)PyByteArray_AsString(rows);
        PyThreadState *thread = PyEval_SaveThread();
        status = minimize_chain(chain, cost, pieces);
        PyEval_RestoreThread(thread);
    }
    PyBuffer_Release(&vertices);
    return Py_BuildValue("iN", status, rows);
}
