#include "python/binding/batch.h"

size_t broadcast_row(const row_array *in, const row_array *out, size_t row) {
    size_t found = 0;
    size_t stride = 1;
    for (int back = 2; back <= in->view.ndim; back++) {
        const size_t own = (size_t)in->view.shape[in->view.ndim - back];
        const size_t whole = (size_t)out->view.shape[out->view.ndim - back];
        found += own > 1 ? row % whole * stride : 0;
        stride *= own;
        row /= whole;
    }
    return found;
}
