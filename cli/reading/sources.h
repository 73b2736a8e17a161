/* Several inputs of any format, read as one stream of rows under one header. */
#pragma once

#include "cli/reading/source.h"

/* `start` and `end_input` may be NULL. */
typedef struct {
    /* Once, before any row: the kept columns of all the inputs, each with its comma. */
    void (*start)(const char *headings, void *context);
    batch_taker *take;
    /* After each input that was read to its end. */
    void (*end_input)(const input_facts *from, void *context);
    void *context;
} row_sink;

/* With several inputs a column `file` leads, and a row is empty in the columns that its input
 * lacks. Every input is opened before the first row is delivered, and the first error ends the
 * reading. */
io_status read_inputs(const read_request *request, const row_sink *sink);
