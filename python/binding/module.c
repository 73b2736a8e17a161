#include "python/binding/binding.h"

static PyObject *describe_status(PyObject *module, PyObject *arguments) {
    (void)module;
    int status = 0;
    if (!PyArg_ParseTuple(arguments, "i", &status))
        return NULL;
    const char *detail = status == AB_DEVICE_FAILED ? ab_device_failure() : "";
    return Py_BuildValue("sN", ab_status_text((ab_status)status),
                         PyUnicode_FromFormat("%s", detail));
}

/* In the order of their values. */
static PyObject *status_names(PyObject *module, PyObject *arguments) {
    (void)module;
    (void)arguments;
    PyObject *names = PyTuple_New(AB_DEVICE_FAILED + 1);
    for (int i = 0; names && i <= AB_DEVICE_FAILED; i++) {
        PyObject *name = PyUnicode_FromString(ab_status_name((ab_status)i));
        if (!name || PyTuple_SetItem(names, i, name) < 0)
            Py_CLEAR(names);
    }
    return names;
}

static PyMethodDef functions[] = {
    {"measure_one", (PyCFunction)(void (*)(void))core_measure_one, METH_FASTCALL, NULL},
    {"run", core_run, METH_VARARGS, NULL},
    {"describe_status", describe_status, METH_VARARGS, NULL},
    {"status_names", status_names, METH_NOARGS, NULL},
    {"describe_device", core_describe_device, METH_VARARGS, NULL},
    {"open_device", core_open_device, METH_VARARGS, NULL},
    {"level_set", core_level_set, METH_VARARGS, NULL},
    {"locus", core_locus, METH_VARARGS, NULL},
    {"project_spline", core_project_spline, METH_VARARGS, NULL},
    {"aspline_chain", core_aspline_chain, METH_VARARGS, NULL},
    {"route", core_route, METH_VARARGS, NULL},
    {"read_path", core_read_path, METH_VARARGS, NULL},
    {"stroke_new", core_stroke_new, METH_VARARGS, NULL},
    {"stroke_measure", core_stroke_measure, METH_VARARGS, NULL},
    {"stroke_sample", core_stroke_sample, METH_VARARGS, NULL},
    {"stroke_to_svg", core_stroke_to_svg, METH_VARARGS, NULL},
    {"stroke_commands", core_stroke_commands, METH_VARARGS, NULL},
    {"nurbs_new", core_nurbs_new, METH_VARARGS, NULL},
    {"nurbs_through", core_nurbs_through, METH_VARARGS, NULL},
    {"nurbs_arrays", core_nurbs_arrays, METH_VARARGS, NULL},
    {"nurbs_measure", core_nurbs_measure, METH_VARARGS, NULL},
    {"nurbs_sample", core_nurbs_sample, METH_VARARGS, NULL},
    {"nurbs_gradient", core_nurbs_gradient, METH_VARARGS, NULL},
    {"nurbs_strokes", core_nurbs_strokes, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL}};

PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "arcbend._core", .m_size = -1,
                                     .m_methods = functions};
    PyObject *module = prepare_single_curves() ? PyModule_Create(&definition) : NULL;
    if (module && PyModule_AddStringConstant(module, "VERSION", ab_version()) < 0)
        Py_CLEAR(module);
    return module;
}
