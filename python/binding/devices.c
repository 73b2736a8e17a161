#include "python/binding/binding.h"

static const char engine_tag[] = "arcbend.engine";

int convert_engine(PyObject *object, void *engine) {
    *(ab_engine **)engine = object == Py_None ? NULL : PyCapsule_GetPointer(object, engine_tag);
    return !PyErr_Occurred();
}

PyObject *core_describe_device(PyObject *module, PyObject *arguments) {
    (void)module;
    int index = 0;
    if (!PyArg_ParseTuple(arguments, "i", &index))
        return NULL;
    ab_device_info info = {.memory = 0};
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_device_describe(index, &info);
    PyEval_RestoreThread(thread);
    return Py_BuildValue("iyyiiK", status, info.name, info.platform, info.is_gpu, info.has_double,
                         (unsigned long long)info.memory);
}

/* The package keeps an engine for as long as the process lasts. It is never closed, since the
 * driver may be gone by the time that Python ends. */
PyObject *core_open_device(PyObject *module, PyObject *arguments) {
    (void)module;
    int index = 0;
    if (!PyArg_ParseTuple(arguments, "i", &index))
        return NULL;
    ab_engine *engine = NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ab_status status = ab_engine_open_device(index, AB_PRECISION_BEST, &engine);
    PyEval_RestoreThread(thread);
    if (status != AB_OK)
        return Py_BuildValue("iOi", status, Py_None, 0);
    return Py_BuildValue("iNi", status, PyCapsule_New(engine, engine_tag, NULL),
                         ab_engine_is_single(engine));
}
