/* Rows wait in a bounded queue, so that they are answered in batches while the input streams. */
#pragma once

#include "cli/inputs.h"

#include <arcbend/base.h>

/* Appends its results to each line, which holds the echo of its row. */
typedef exit_status batch_answerer(const void *items, size_t count, GString *const *lines,
                                   void *context);

typedef struct {
    batch_answerer *answer;
    void *context;
    GArray *items;
    GPtrArray *lines;
    size_t bytes;
    exit_status status;
} row_queue;

row_queue queue_new(size_t item_size, batch_answerer *answer, void *context);

/* False once the work or the output has failed. */
bool queue_row(row_queue *q, const void *item, const char *echo);

/* Answers what is left, frees the queue, and returns the worse of its status and the reader's. */
exit_status queue_finish(row_queue *q, exit_status reading);

/* Streams the command's table through a queue. */
typedef bool row_reader(csv_row *row, void *item);
exit_status answer_table(const arguments *given, csv_schema schema, row_reader *read, row_queue q);

/* Answers one row that flags gave: these cells, under these headings. */
exit_status answer_one(const char *headings, const char *cells, const void *item, row_queue q);

/* Appends "status," and the numbers, and ends the line. Returns 1 unless the status has an answer.
 */
exit_status append_answer(GString *line, ab_status status, const double *numbers, size_t count);
