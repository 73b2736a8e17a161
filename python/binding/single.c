/* One curve, without the microseconds that making arrays would cost. Anything unusual is left to
 * the general path, which also explains what is wrong. */
#include "python/binding/segments.h"

#include <math.h>

static PyObject *array_type;

bool prepare_single_curves(void) {
    PyObject *numpy = PyImport_ImportModule("numpy");
    array_type = numpy ? PyObject_GetAttrString(numpy, "ndarray") : NULL;
    Py_XDECREF(numpy);
    return array_type != NULL;
}

/* Nothing in this file runs Python code, so a list cannot change while it is read. */
static bool read_number(PyObject *object, double *number) {
    if (PyLong_Check(object))
        *number = PyLong_AsDouble(object);
    else if (PyFloat_Check(object))
        *number = PyFloat_AsDouble(object);
    else
        return false;
    return *number != -1 || !PyErr_Occurred();
}

/* 0 unless it is a tuple or a list. */
static Py_ssize_t size_of(PyObject *object) {
    return PyTuple_Check(object)  ? PyTuple_Size(object)
           : PyList_Check(object) ? PyList_Size(object)
                                  : 0;
}

static PyObject *item_of(PyObject *sequence, Py_ssize_t index) {
    return PyTuple_Check(sequence) ? PyTuple_GetItem(sequence, index)
                                   : PyList_GetItem(sequence, index);
}

/* These two return the number of points, or 0. */
static size_t read_sequence(PyObject *points, double coordinates[8]) {
    const Py_ssize_t count = size_of(points);
    if (count < 2 || count > 4)
        return 0;
    for (Py_ssize_t i = 0; i < count; i++) {
        PyObject *point = item_of(points, i);
        if (size_of(point) != 2 || !read_number(item_of(point, 0), &coordinates[2 * i]) ||
            !read_number(item_of(point, 1), &coordinates[2 * i + 1]))
            return 0;
    }
    return (size_t)count;
}

static size_t read_array(PyObject *points, double coordinates[8]) {
    Py_buffer view;
    if (PyObject_GetBuffer(points, &view, PyBUF_C_CONTIGUOUS | PyBUF_FORMAT) < 0)
        return 0;
    const bool is_curve = view.ndim == 2 && view.shape[0] >= 2 && view.shape[0] <= 4 &&
                          view.shape[1] == 2 && strcmp(view.format, "d") == 0;
    const size_t count = is_curve ? (size_t)view.shape[0] : 0;
    if (is_curve)
        memcpy(coordinates, view.buf, count * sizeof(ab_point));
    PyBuffer_Release(&view);
    return count;
}

static bool read_curve(PyObject *points, PyObject *weight, ab_segment *curve) {
    double coordinates[8];
    double w = 1;
    const bool is_array = (PyObject *)Py_TYPE(points) == array_type;
    const size_t count = (is_array ? read_array : read_sequence)(points, coordinates);
    const bool is_conic = weight != Py_None;
    if (count == 0 ||
        (is_conic && !(count == 3 && read_number(weight, &w) && w > 0 && isfinite(w))))
        return false;
    *curve = segment_of(coordinates, count, is_conic ? &w : NULL);
    return true;
}

PyObject *core_measure_one(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    ab_segment curve;
    if (count == 3 && PyLong_CheckExact(arguments[0]) &&
        read_curve(arguments[1], arguments[2], &curve))
        return PyFloat_FromDouble(measure_segment(curve, (quantity)PyLong_AsLong(arguments[0])));
    PyErr_Clear();
    return Py_NewRef(Py_None);
}
