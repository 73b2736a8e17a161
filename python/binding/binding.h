/* The extension module arcbend._core. _core.pyi describes each function.
 *
 * Its callers in the package check the arguments, and turn statuses into exceptions. The checks
 * here only keep a wrong call from touching memory that is not its own. */
#pragma once

#define Py_LIMITED_API 0x030b0000
/* No format may have a #: from the headers of Python 3.13 that calls a function which 3.11 refuses.
 */
#include <Python.h>

/* From the headers of Python 3.12 these add no reference, which 3.11 still needs. */
#undef Py_RETURN_NONE
#undef Py_RETURN_TRUE
#undef Py_RETURN_FALSE
#undef Py_RETURN_NOTIMPLEMENTED

#include <arcbend/arcbend.h>

#include <stdlib.h>
#include <string.h>

typedef PyObject *python_function(PyObject *module, PyObject *arguments);

python_function core_run, core_describe_device, core_open_device, core_level_set, core_locus,
    core_project_spline, core_aspline_chain, core_route, core_read_path, core_stroke_new,
    core_stroke_measure, core_stroke_sample, core_stroke_to_svg, core_stroke_commands,
    core_nurbs_new, core_nurbs_through, core_nurbs_arrays, core_nurbs_measure, core_nurbs_sample,
    core_nurbs_gradient, core_nurbs_strokes;

PyObject *core_measure_one(PyObject *module, PyObject *const *arguments, Py_ssize_t count);

/* Finds numpy's array type for core_measure_one. False after an exception. */
bool prepare_single_curves(void);

/* A converter for "O&". None is the CPU. */
int convert_engine(PyObject *object, void *engine);
