#include "python/binding/segments.h"

#include "lib/core/vector.h"

#include <math.h>

static const char nurbs_tag[] = "arcbend.nurbs";

static void free_nurbs(PyObject *capsule) {
    ab_nurbs_free(PyCapsule_GetPointer(capsule, nurbs_tag));
}

static int convert_nurbs(PyObject *capsule, void *curve) {
    *(const ab_nurbs **)curve = PyCapsule_GetPointer(capsule, nurbs_tag);
    return !PyErr_Occurred();
}

static size_t count_of(const Py_buffer *numbers) {
    return (size_t)numbers->len / sizeof(double);
}

static const double *unless_empty(const Py_buffer *numbers) {
    return numbers->len > 0 ? numbers->buf : NULL;
}

static void release_all(Py_buffer buffers[3]) {
    for (int i = 0; i < 3; i++)
        PyBuffer_Release(&buffers[i]);
}

static PyObject *outcome(ab_status status, ab_nurbs *curve, ab_nurbs_error error) {
    PyObject *capsule = curve ? PyCapsule_New(curve, nurbs_tag, free_nurbs) : Py_NewRef(Py_None);
    if (!capsule)
        ab_nurbs_free(curve);
    return Py_BuildValue("iNssn", status, capsule, error.cause ? error.cause : "",
                         error.array ? error.array : "", (Py_ssize_t)error.index);
}

PyObject *core_nurbs_new(PyObject *module, PyObject *arguments) {
    (void)module;
    int dimension = 0;
    int degree = 0;
    Py_buffer b[3]; /* the points, the weights and the knots */
    if (!PyArg_ParseTuple(arguments, "iiy*y*y*", &dimension, &degree, &b[0], &b[1], &b[2]))
        return NULL;
    const size_t count = dimension > 0 ? count_of(&b[0]) / (size_t)dimension : 0;
    const bool counts_agree = (b[1].len == 0 || count_of(&b[1]) == count) &&
                              (b[2].len == 0 || count_of(&b[2]) == count + (size_t)degree + 1);
    ab_nurbs *curve = NULL;
    ab_nurbs_error error = {NULL, NULL, 0};
    ab_status status = AB_INVALID;
    PyThreadState *thread = PyEval_SaveThread();
    if (counts_agree)
        status = ab_nurbs_new(dimension, degree, count, b[0].buf, unless_empty(&b[1]),
                              unless_empty(&b[2]), &curve);
    if (counts_agree && status == AB_INVALID)
        ab_nurbs_check(dimension, degree, count, b[0].buf, unless_empty(&b[1]), unless_empty(&b[2]),
                       &error);
    PyEval_RestoreThread(thread);
    release_all(b);
    return outcome(status, curve, error);
}

PyObject *core_nurbs_through(PyObject *module, PyObject *arguments) {
    (void)module;
    int dimension = 0;
    Py_buffer b[3]; /* the points, and the tangent at each end */
    if (!PyArg_ParseTuple(arguments, "iy*y*y*", &dimension, &b[0], &b[1], &b[2]))
        return NULL;
    const size_t size = (size_t)dimension;
    ab_nurbs *curve = NULL;
    ab_status status = AB_INVALID;
    PyThreadState *thread = PyEval_SaveThread();
    if (dimension > 0 && count_of(&b[1]) % size == 0 && count_of(&b[2]) % size == 0)
        status = ab_nurbs_through(dimension, count_of(&b[0]) / size, b[0].buf, unless_empty(&b[1]),
                                  unless_empty(&b[2]), &curve);
    PyEval_RestoreThread(thread);
    release_all(b);
    return outcome(status, curve, (ab_nurbs_error){NULL, NULL, 0});
}

PyObject *core_nurbs_arrays(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_nurbs *c = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", convert_nurbs, &c))
        return NULL;
    return arrays_of_nurbs(c);
}

static double measure_nurbs(const ab_nurbs *curve, const char *name) {
    if (strcmp(name, "length") == 0)
        return ab_nurbs_length(curve);
    if (strcmp(name, "energy") == 0)
        return ab_nurbs_energy(curve);
    return strcmp(name, "min_radius") == 0 ? ab_nurbs_min_radius(curve, NULL)
                                           : ab_nurbs_max_corner(curve, NULL) / DEGREE;
}

PyObject *core_nurbs_measure(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_nurbs *curve = NULL;
    const char *name = NULL;
    if (!PyArg_ParseTuple(arguments, "O&s", convert_nurbs, &curve, &name))
        return NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const double value = measure_nurbs(curve, name);
    PyEval_RestoreThread(thread);
    return PyFloat_FromDouble(value);
}

PyObject *core_nurbs_sample(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_nurbs *curve = NULL;
    Py_buffer distances;
    Py_buffer places;
    if (!PyArg_ParseTuple(arguments, "O&y*w*", convert_nurbs, &curve, &distances, &places))
        return NULL;
    ab_status status = AB_INVALID;
    PyThreadState *thread = PyEval_SaveThread();
    if ((size_t)places.len == count_of(&distances) * sizeof(ab_nurbs_place))
        status = ab_nurbs_sample(curve, distances.buf, count_of(&distances), places.buf);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&distances);
    PyBuffer_Release(&places);
    return PyLong_FromLong(status);
}

PyObject *core_nurbs_gradient(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_nurbs *curve = NULL;
    int of_energy = 0;
    Py_buffer gradient;
    if (!PyArg_ParseTuple(arguments, "O&pw*", convert_nurbs, &curve, &of_energy, &gradient))
        return NULL;
    ab_status status = AB_INVALID;
    PyThreadState *thread = PyEval_SaveThread();
    if (count_of(&gradient) == ab_nurbs_count(curve) * (size_t)ab_nurbs_dimension(curve))
        status =
            (of_energy ? ab_nurbs_energy_gradient : ab_nurbs_length_gradient)(curve, gradient.buf);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&gradient);
    return PyLong_FromLong(status);
}

PyObject *core_nurbs_strokes(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_nurbs *curve = NULL;
    double tolerance = NAN;
    if (!PyArg_ParseTuple(arguments, "O&d", convert_nurbs, &curve, &tolerance))
        return NULL;
    ab_shape shape;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_nurbs_to_shape(curve, tolerance, &shape);
    PyEval_RestoreThread(thread);
    PyObject *strokes = rows_of_shape(&shape);
    ab_shape_free(&shape);
    return Py_BuildValue("iN", status, strokes);
}
