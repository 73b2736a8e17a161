#include "python/binding/segments.h"

#include "lib/core/vector.h"

#include <arcbend/path.h>

static const char stroke_tag[] = "arcbend.stroke";

static void free_stroke(PyObject *capsule) {
    ab_stroke_free(PyCapsule_GetPointer(capsule, stroke_tag));
}

static int convert_stroke(PyObject *capsule, void *stroke) {
    *(const ab_stroke **)stroke = PyCapsule_GetPointer(capsule, stroke_tag);
    return !PyErr_Occurred();
}

PyObject *core_stroke_new(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer rows;
    if (!PyArg_ParseTuple(arguments, "y*", &rows))
        return NULL;
    size_t count = 0;
    ab_segment *segments = segments_of_rows(&rows, &count);
    PyBuffer_Release(&rows);
    if (!segments)
        return NULL;
    ab_stroke *stroke = NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_stroke_new(segments, count, &stroke);
    PyEval_RestoreThread(thread);
    free(segments);
    if (status != AB_OK)
        return status == AB_INVALID ? Py_NewRef(Py_None) : PyErr_NoMemory();
    PyObject *capsule = PyCapsule_New(stroke, stroke_tag, free_stroke);
    if (!capsule)
        ab_stroke_free(stroke);
    return capsule;
}

static double measure_stroke(const ab_stroke *stroke, const char *name) {
    if (strcmp(name, "length") == 0)
        return ab_stroke_length(stroke);
    if (strcmp(name, "energy") == 0)
        return ab_stroke_energy(stroke);
    if (strcmp(name, "min_radius") == 0)
        return ab_stroke_min_radius(stroke, NULL);
    if (strcmp(name, "max_corner") == 0)
        return ab_stroke_max_corner(stroke, NULL) / DEGREE;
    return ab_stroke_is_closed(stroke);
}

PyObject *core_stroke_measure(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_stroke *stroke = NULL;
    const char *name = NULL;
    if (!PyArg_ParseTuple(arguments, "O&s", convert_stroke, &stroke, &name))
        return NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const double value = measure_stroke(stroke, name);
    PyEval_RestoreThread(thread);
    return PyFloat_FromDouble(value);
}

PyObject *core_stroke_sample(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_stroke *stroke = NULL;
    Py_buffer distances;
    Py_buffer places;
    if (!PyArg_ParseTuple(arguments, "O&y*w*", convert_stroke, &stroke, &distances, &places))
        return NULL;
    const size_t count = (size_t)distances.len / sizeof(double);
    ab_status status = AB_INVALID;
    PyThreadState *thread = PyEval_SaveThread();
    if ((size_t)places.len == count * sizeof(ab_place))
        status = ab_stroke_sample(stroke, distances.buf, count, places.buf);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&distances);
    PyBuffer_Release(&places);
    return PyLong_FromLong(status);
}

PyObject *core_stroke_to_svg(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_stroke *stroke = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", convert_stroke, &stroke))
        return NULL;
    char *data = NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_stroke_to_svg(stroke, &data);
    PyEval_RestoreThread(thread);
    PyObject *result = Py_BuildValue("is", status, data ? data : "");
    free(data);
    return result;
}

/* After an exception the list is NULL. */
static void append_command(char letter, const double *numbers, size_t count, void *context) {
    PyObject **commands = context;
    if (!*commands)
        return;
    PyObject *command =
        Py_BuildValue("CN", letter,
                      PyBytes_FromStringAndSize(count > 0 ? (const char *)numbers : "",
                                                (Py_ssize_t)(count * sizeof *numbers)));
    if (!command || PyList_Append(*commands, command) < 0)
        Py_CLEAR(*commands);
    Py_XDECREF(command);
}

PyObject *core_stroke_commands(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_stroke *stroke = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", convert_stroke, &stroke))
        return NULL;
    PyObject *commands = PyList_New(0);
    ab_path_write(ab_stroke_segments(stroke), ab_stroke_segment_count(stroke), false,
                  append_command, &commands);
    return commands;
}

PyObject *core_read_path(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *data = NULL;
    if (!PyArg_ParseTuple(arguments, "s", &data))
        return NULL;
    ab_shape shape;
    ab_path_error error = {NULL, 0};
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_shape_from_svg(data, &shape, &error);
    PyEval_RestoreThread(thread);
    PyObject *strokes = rows_of_shape(&shape);
    ab_shape_free(&shape);
    return Py_BuildValue("iNsn", status, strokes, error.cause ? error.cause : "",
                         (Py_ssize_t)error.offset);
}
