/* The extension module arcbend._readers, which _readers.pyi describes. It is apart from _core, so
 * that the package builds and loads without the libraries that reading needs. */
#include "python/binding/segments.h"

#include <arcbend/drawing.h>

#include <errno.h>

static const char drawing_tag[] = "arcbend.drawing";

static void free_drawing(PyObject *capsule) {
    ab_drawing_free(PyCapsule_GetPointer(capsule, drawing_tag));
}

static int convert_drawing(PyObject *capsule, void *drawing) {
    *(const ab_drawing **)drawing = PyCapsule_GetPointer(capsule, drawing_tag);
    return !PyErr_Occurred();
}

/* Takes over the item. After an exception the list is NULL. */
static void append_to(PyObject **list, PyObject *item) {
    if (!item || !*list || PyList_Append(*list, item) < 0)
        Py_CLEAR(*list);
    Py_XDECREF(item);
}

static PyObject *list_of_texts(const char *const *texts, size_t count) {
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list && i < count; i++)
        append_to(&list, PyUnicode_FromString(texts[i]));
    return list;
}

/* The texts of a tuple, and then NULL. Free with free(). NULL after an exception. */
static const char **texts_of_tuple(PyObject *tuple) {
    const char **texts = calloc((size_t)PyTuple_Size(tuple) + 1, sizeof *texts);
    if (!texts)
        PyErr_NoMemory();
    for (Py_ssize_t i = 0; texts && i < PyTuple_Size(tuple); i++) {
        if (!PyArg_Parse(PyTuple_GetItem(tuple, i), "s", &texts[i])) {
            free(texts);
            return NULL;
        }
    }
    return texts;
}

static PyObject *diagnostics_of(const ab_drawing *drawing) {
    size_t count = 0;
    const ab_diagnostic *all = ab_drawing_diagnostics(drawing, &count);
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list && i < count; i++)
        append_to(&list, Py_BuildValue("is", all[i].code, all[i].text));
    return list;
}

static PyObject *read_with(const char *path, const ab_read_options *options) {
    ab_drawing *drawing = NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_drawing_read(path, options, &drawing);
    const int cause = status == AB_FILE_FAILED ? errno : 0;
    PyEval_RestoreThread(thread);
    PyObject *capsule = PyCapsule_New(drawing, drawing_tag, free_drawing);
    if (capsule)
        return Py_BuildValue("iiNN", status, cause, capsule, diagnostics_of(drawing));
    ab_drawing_free(drawing);
    return NULL;
}

static PyObject *read_file(PyObject *module, PyObject *arguments) {
    (void)module;
    ab_read_options o = AB_READ_OPTIONS;
    const char *path = NULL;
    PyObject *lists[2];
    int unique = 0;
    int connect = 0;
    Py_ssize_t face = 0;
    if (!PyArg_ParseTuple(arguments, "yzzzO!O!ppdzzzn", &path, &o.unit, &o.input_unit, &o.encoding,
                          &PyTuple_Type, &lists[0], &PyTuple_Type, &lists[1], &unique, &connect,
                          &o.gap, &o.text, &o.glyphs, &o.axes, &face))
        return NULL;
    const char **kept = texts_of_tuple(lists[0]);
    const char **skipped = kept ? texts_of_tuple(lists[1]) : NULL;
    o.layers = kept && kept[0] ? kept : NULL;
    o.skipped_layers = skipped;
    o.unique = unique;
    o.connect = connect;
    o.face = (size_t)face;
    PyObject *result = skipped ? read_with(path, &o) : NULL;
    free(kept);
    free(skipped);
    return result;
}

static PyObject *describe(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_drawing *d = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", convert_drawing, &d))
        return NULL;
    size_t count = 0;
    const char *const *layers = ab_drawing_layers(d, &count);
    return Py_BuildValue("zdNNdn", ab_drawing_unit(d), ab_drawing_millimetres_per_unit(d),
                         PyBool_FromLong(ab_drawing_y_points_down(d)), list_of_texts(layers, count),
                         ab_drawing_length(d), (Py_ssize_t)ab_drawing_shape_count(d));
}

static PyObject *spline_part(const ab_nurbs *spline) {
    return Py_BuildValue("iiN", ab_nurbs_dimension(spline), ab_nurbs_degree(spline),
                         arrays_of_nurbs(spline));
}

static PyObject *segments_part(const ab_curve *curves, size_t count) {
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(count * sizeof(segment_row)));
    for (size_t i = 0; bytes && i < count; i++) {
        const segment_row row = row_of_segment(curves[i].segment);
        memcpy(PyBytes_AsString(bytes) + i * sizeof row, &row, sizeof row);
    }
    return bytes;
}

static PyObject *stroke_of(ab_contour stroke) {
    PyObject *parts = PyList_New(0);
    const ab_curve *end = stroke.curves + stroke.count;
    for (const ab_curve *first = stroke.curves, *next = first; parts && first < end; first = next) {
        for (next++; next < end && !first->spline && !next->spline &&
                     ab_segment_meets(next[-1].segment, next->segment);)
            next++;
        append_to(&parts, first->spline ? spline_part(first->spline)
                                        : segments_part(first, (size_t)(next - first)));
    }
    return Py_BuildValue("NN", PyBool_FromLong(ab_contour_is_closed(stroke)), parts);
}

static PyObject *shape_of(const ab_drawing *d, size_t shape) {
    size_t count = 0;
    const char *const *names = ab_drawing_label_names(d, &count);
    PyObject *labels = PyList_New(0);
    for (size_t i = 0; labels && i < count; i++)
        append_to(&labels, Py_BuildValue("ss", names[i], ab_drawing_label(d, shape, names[i])));
    PyObject *strokes = labels ? PyList_New(0) : NULL;
    for (size_t i = 0; strokes && i < ab_drawing_stroke_count(d, shape); i++)
        append_to(&strokes, stroke_of(ab_drawing_stroke(d, shape, i)));
    const ab_point offset = ab_drawing_offset(d, shape);
    return Py_BuildValue("Nz(dd)N", labels, ab_drawing_layer(d, shape), offset.x, offset.y,
                         strokes);
}

static PyObject *shapes(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_drawing *d = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", convert_drawing, &d))
        return NULL;
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list && i < ab_drawing_shape_count(d); i++)
        append_to(&list, shape_of(d, i));
    return list;
}

static PyObject *write_file(PyObject *module, PyObject *arguments) {
    (void)module;
    const ab_drawing *d = NULL;
    const char *path = NULL;
    const char *format = NULL;
    if (!PyArg_ParseTuple(arguments, "O&ys", convert_drawing, &d, &path, &format))
        return NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_drawing_write(d, path, format);
    const int cause = status == AB_FILE_FAILED ? errno : 0;
    PyEval_RestoreThread(thread);
    return Py_BuildValue("ii", status, cause);
}

static PyMethodDef functions[] = {{"read", read_file, METH_VARARGS, NULL},
                                  {"describe", describe, METH_VARARGS, NULL},
                                  {"shapes", shapes, METH_VARARGS, NULL},
                                  {"write", write_file, METH_VARARGS, NULL},
                                  {NULL, NULL, 0, NULL}};

PyMODINIT_FUNC PyInit__readers(void);

PyMODINIT_FUNC PyInit__readers(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "arcbend._readers",
                                     .m_size = -1, .m_methods = functions};
    return PyModule_Create(&definition);
}
