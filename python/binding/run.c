/* Runs an operation on all threads, without the GIL. */
#include "python/binding/operations.h"

#include <omp.h>

enum {
    BLOCKS_BETWEEN_SIGNALS = 128, /* for each thread */
    DEVICE_BLOCK = 1 << 18
};

static size_t at_most(size_t count, size_t limit) {
    return count < limit ? count : limit;
}

static ab_status run_block(const operation *op, const batch *work, size_t first, size_t count) {
    if (op->do_block)
        return op->do_block(work, first, count);
    for (size_t row = first; row < first + count; row++)
        op->do_row(work, row);
    return AB_OK;
}

static ab_status run_on_threads(const operation *op, const batch *work, size_t first,
                                size_t count) {
    int status = AB_OK;
#pragma omp parallel for schedule(dynamic)                                                         \
    reduction(max                                                                                  \
              : status) if (count >= 2 * op->block && ab_can_use_threads())
    for (size_t done = 0; done < count; done += op->block) {
        const int own = (int)run_block(op, work, first + done, at_most(count - done, op->block));
        status = own > status ? own : status;
    }
    return (ab_status)status;
}

/* The GIL comes back now and then, so that Ctrl-C is heard. */
static PyObject *run_in_rounds(const operation *op, const batch *work) {
    const size_t round = work->engine
                             ? DEVICE_BLOCK
                             : op->block * BLOCKS_BETWEEN_SIGNALS * (size_t)omp_get_max_threads();
    ab_status status = AB_OK;
    for (size_t done = 0; done < work->out.rows && status == AB_OK; done += round) {
        PyThreadState *thread = PyEval_SaveThread();
        status = (work->engine ? run_block : run_on_threads)(op, work, done,
                                                             at_most(work->out.rows - done, round));
        PyEval_RestoreThread(thread);
        if (PyErr_CheckSignals() < 0)
            return NULL;
    }
    return PyLong_FromLong(status);
}

static bool refuse(const char *cause) {
    PyErr_SetString(PyExc_ValueError, cause);
    return false;
}

static bool open_rows(PyObject *array, int flags, row_array *rows) {
    if (PyObject_GetBuffer(array, &rows->view, flags | PyBUF_C_CONTIGUOUS | PyBUF_FORMAT) < 0)
        return false;
    if (rows->view.ndim == 0 || strcmp(rows->view.format, "d") != 0)
        return refuse("expected rows of doubles");
    rows->width = (size_t)rows->view.shape[rows->view.ndim - 1];
    rows->rows = 1;
    for (int axis = 0; axis + 1 < rows->view.ndim; axis++)
        rows->rows *= (size_t)rows->view.shape[axis];
    return true;
}

static bool broadcasts(const Py_buffer *in, const Py_buffer *out) {
    bool fits = in->ndim <= out->ndim;
    for (int back = 2; fits && back <= in->ndim; back++) {
        const Py_ssize_t size = in->shape[in->ndim - back];
        fits = size == 1 || size == out->shape[out->ndim - back];
    }
    return fits;
}

static bool open_batch(const operation *op, PyObject *out, PyObject *const *inputs, batch *work) {
    if (!open_rows(out, PyBUF_WRITABLE, &work->out))
        return false;
    if (work->out.width != op->out_width)
        return refuse("the output has the wrong width");
    for (size_t i = 0; i < MAX_INPUTS && op->widths[i]; i++) {
        row_array *in = &work->in[i];
        if (!open_rows(inputs[i], 0, in))
            return false;
        if (in->width > MAX_WIDTH || !(op->widths[i] & WIDTH(in->width)) ||
            !broadcasts(&in->view, &work->out.view))
            return refuse("an input has the wrong shape");
    }
    return true;
}

PyObject *core_run(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *name = NULL;
    PyObject *out = NULL;
    PyObject *in[MAX_INPUTS] = {Py_None, Py_None, Py_None, Py_None};
    batch work = {.option = 0};
    if (!PyArg_ParseTuple(arguments, "siO&O|OOOO", &name, &work.option, convert_engine,
                          &work.engine, &out, &in[0], &in[1], &in[2], &in[3]))
        return NULL;
    const operation *op = find_operation(name);
    if (!op)
        return PyErr_Format(PyExc_ValueError, "there is no operation %s", name);
    PyObject *status = open_batch(op, out, in, &work) ? run_in_rounds(op, &work) : NULL;
    for (size_t i = 0; i < MAX_INPUTS; i++)
        PyBuffer_Release(&work.in[i].view);
    PyBuffer_Release(&work.out.view);
    return status;
}
