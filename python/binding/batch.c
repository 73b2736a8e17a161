#include "python/binding/batch.h"

const double *input_row(const batch *work, size_t input, size_t row) {
    const row_array *in = &work->in[input];
    const double *first = in->view.buf;
    if (in->width == 0)
        return NULL;
    if (in->rows == work->out.rows)
        return first + row * in->width;
    size_t offset = 0;
    size_t stride = in->width;
    for (int back = 2; in->rows > 1 && back <= in->view.ndim; back++) {
        const size_t own = (size_t)in->view.shape[in->view.ndim - back];
        const size_t whole = (size_t)work->out.view.shape[work->out.view.ndim - back];
        offset += own > 1 ? row % whole * stride : 0;
        stride *= own;
        row /= whole;
    }
    return first + offset;
}
