#include "cli/rows.h"

#include "formats/quoting.h"

enum {
    BATCH_ROWS = 4096,
    BATCH_BYTES = 4 << 20
};

static void free_line(void *line) {
    g_string_free(line, TRUE);
}

row_queue queue_new(size_t item_size, batch_answerer *answer, void *context) {
    return (row_queue){answer,
                       context,
                       g_array_new(FALSE, FALSE, (guint)item_size),
                       g_ptr_array_new_with_free_func(free_line),
                       0,
                       EXIT_DONE};
}

static void flush(row_queue *q) {
    if (q->items->len > 0 && q->status < EXIT_BAD_INPUT && !ferror(stdout)) {
        const exit_status status =
            q->answer(q->items->data, q->items->len, (GString *const *)q->lines->pdata, q->context);
        q->status = MAX(q->status, status);
        for (guint i = 0; i < q->lines->len && status < EXIT_BAD_INPUT; i++)
            fputs(((const GString *)q->lines->pdata[i])->str, stdout);
    }
    g_array_set_size(q->items, 0);
    g_ptr_array_set_size(q->lines, 0);
    q->bytes = 0;
}

bool queue_row(row_queue *q, const void *item, const char *echo) {
    g_array_append_vals(q->items, item, 1);
    g_ptr_array_add(q->lines, g_string_append(g_string_sized_new(strlen(echo) + 64), echo));
    q->bytes += strlen(echo);
    if (q->items->len == BATCH_ROWS || q->bytes > BATCH_BYTES)
        flush(q);
    return q->status < EXIT_BAD_INPUT && !ferror(stdout);
}

exit_status queue_finish(row_queue *q, exit_status reading) {
    flush(q);
    g_array_free(q->items, TRUE);
    g_ptr_array_free(q->lines, TRUE);
    return MAX(q->status, reading);
}

exit_status answer_table(const arguments *given, csv_schema schema, row_reader *read, row_queue q) {
    csv_table t;
    void *item = g_malloc0(g_array_get_element_size(q.items));
    bool goes_on = open_table(&t, schema, given) == IO_DONE;
    if (goes_on)
        print_header(csv_echo_header(&t), schema.results);
    while (goes_on && csv_next_row(&t) && read(&t.row, item))
        goes_on = queue_row(&q, item, csv_echo_row(&t));
    g_free(item);
    return queue_finish(&q, exit_status_of(csv_close(&t)));
}

exit_status answer_one(const char *headings, const char *cells, const void *item, row_queue q) {
    puts(headings);
    queue_row(&q, item, cells);
    return queue_finish(&q, EXIT_DONE);
}

exit_status append_answer(GString *line, ab_status status, const double *numbers, size_t count) {
    g_string_append_printf(line, "%s,", ab_status_name(status));
    append_csv_numbers(line, numbers, count);
    g_string_append_c(line, '\n');
    return status == AB_OK || status == AB_DEGENERATE ? EXIT_DONE : EXIT_CHECK_FAILED;
}
