/* One operation on many rows of numbers. Each array is C-contiguous doubles, with a row along its
 * last axis. The other axes of the inputs broadcast to those of the output. */
#pragma once

#include "python/binding/binding.h"

#define MAX_INPUTS 4

typedef struct {
    Py_buffer view;
    size_t rows, width;
} row_array;

typedef struct {
    row_array in[MAX_INPUTS], out;
    int option;
    ab_engine *engine;
} batch;

/* Which row of an input that broadcasts belongs to this row of the output. */
size_t broadcast_row(const row_array *in, const row_array *out, size_t row);

/* NULL if its rows are empty, which is how an input is left out. */
static inline const double *input_row(const batch *work, size_t input, size_t row) {
    const row_array *in = &work->in[input];
    if (in->rows != work->out.rows)
        row = in->rows > 1 ? broadcast_row(in, &work->out, row) : 0;
    return in->width > 0 ? (const double *)in->view.buf + row * in->width : NULL;
}

static inline double *output_row(const batch *work, size_t row) {
    return (double *)work->out.view.buf + row * work->out.width;
}

static inline void put_row(const batch *work, size_t row, const void *doubles) {
    memcpy(output_row(work, row), doubles, work->out.width * sizeof(double));
}

#define DOUBLES(type) (sizeof(type) / sizeof(double))

/* Sets of the widths that an input may have. */
#define MAX_WIDTH 31
#define WIDTH(n) (1U << (n))
#define SEGMENT_WIDTHS (WIDTH(4) | WIDTH(6) | WIDTH(8))
#define OPTIONAL_NUMBER (WIDTH(0) | WIDTH(1))

typedef void row_operation(const batch *work, size_t row);

/* Returns a failure of the engine or of memory. That of a row goes into the row. */
typedef ab_status block_operation(const batch *work, size_t first, size_t count);

/* It has one of the two functions. */
typedef struct {
    const char *name;
    unsigned widths[MAX_INPUTS];
    size_t out_width;
    size_t block; /* rows enough to be worth a thread's while */
    row_operation *do_row;
    block_operation *do_block;
} operation;
