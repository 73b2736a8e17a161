#include "cli/answers.h"

#include "cli/lines.h"
#include "formats/quoting.h"

bool has_answer(ab_status status) {
    return status == AB_OK || status == AB_DEGENERATE;
}

void put_results(const answer_sheet *page, const char *status, const double *numbers,
                 size_t count) {
    if (page->wants_curves)
        return;
    append_text(page->text, page->cells);
    append_text(page->text, status);
    append_line(page->text, ",", numbers, count);
}

void put_curve(const answer_sheet *page, ab_segment curve) {
    if (page->wants_curves)
        append_curve_row(page->text, page->cells, curve);
}

ab_status pass_on_segment(const answer_sheet *page, ab_segment curve, size_t result_count) {
    put_curve(page, curve);
    if (!page->wants_curves) {
        g_string_append_printf(page->text, "%sskipped", page->cells);
        for (size_t i = 0; i < result_count; i++)
            g_string_append_c(page->text, ',');
        g_string_append_c(page->text, '\n');
    }
    return AB_OK;
}

typedef struct {
    row_command job;
    bool wants_curves;
    const row_batch *batch;
    ab_status *statuses;
    exit_status status;
} answering;

static void print_header(const char *headings, void *context) {
    const answering *a = context;
    printf("%s%s\n", headings,
           a->wants_curves ? CURVE_ROW_COLUMNS : a->job.request.table.schema.results);
}

static void answer_row(GString *text, size_t index, const void *context) {
    const answering *a = context;
    const char *item = (const char *)a->batch->items + index * a->job.request.table.item_size;
    const answer_sheet page = {text, a->batch->rows[index].cells, a->wants_curves, index};
    a->statuses[index] = a->job.answer(item, &page, a->job.context);
}

static void note_failure(answering *a, size_t index) {
    a->status = MAX(a->status, EXIT_CHECK_FAILED);
    if (!a->wants_curves)
        return;
    char *place = describe_row(a->batch, index);
    say("%s: warning: the status is %s, so %s", place, ab_status_name(a->statuses[index]),
        a->job.on_failure);
    g_free(place);
}

static bool answer_batch(const row_batch *batch, void *context) {
    answering *a = context;
    const exit_status prepared = a->job.prepare ? a->job.prepare(batch, a->job.context) : EXIT_DONE;
    a->status = MAX(a->status, prepared);
    if (prepared != EXIT_DONE)
        return false;
    a->batch = batch;
    a->statuses = g_new(ab_status, batch->count);
    const bool is_written = write_lines(stdout, batch->count, a->job.threaded_from, answer_row, a);
    for (size_t i = 0; i < batch->count; i++)
        if (!has_answer(a->statuses[i]))
            note_failure(a, i);
    g_free(a->statuses);
    return is_written;
}

exit_status answer_inputs(const arguments *given, row_command job) {
    answering a = {.job = job, .wants_curves = has_flag(given, "--curves")};
    read_request request = job.request;
    /* What an earlier command said of the old curve is not true of the new one. */
    char *stale =
        g_strconcat(request.table.schema.results, "," CURVE_ROW_COLUMNS "," SEGMENT_RESULTS, NULL);
    request.keeps = a.wants_curves ? KEEP_LABELS : KEEP_ALL;
    if (a.wants_curves)
        request.table.schema.results = stale;
    const exit_status status =
        read_given(given, request, &(row_sink){print_header, answer_batch, NULL, &a});
    g_free(stale);
    return MAX(status, a.status);
}

exit_status answer_one(const arguments *given, row_command job, const char *headings,
                       const char *cells, const void *item) {
    answering a = {.job = job, .wants_curves = has_flag(given, "--curves")};
    row_facts row = {.cells = a.wants_curves ? "" : cells};
    print_header(a.wants_curves ? "" : headings, &a);
    answer_batch(&(row_batch){&(input_facts){.name = given->of->name}, item, &row, 1}, &a);
    return a.status;
}
