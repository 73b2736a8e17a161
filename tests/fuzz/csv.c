/* libFuzzer target: the CSV reader. The echo of a table must be valid text. */
#include "formats/csv/segments.h"
#include "formats/csv/spline_rows.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void ignore(ab_diagnostic_code code, const char *text, void *context) {
    (void)code, (void)text, (void)context;
}

static bool inspect(const row_batch *batch, void *context) {
    (void)context;
    for (size_t i = 0; i < batch->count; i++)
        if (!g_utf8_validate(batch->rows[i].cells, -1, NULL) ||
            !(ab_segment_length(((const ab_segment *)batch->items)[i]) >= 0))
            abort();
    return true;
}

/* What is read must be a valid curve. It is not measured, since extreme weights can take seconds.
 */
static void read_splines(csv_table *table, const GArray *map, const listener *hears) {
    csv_row row = csv_row_new(&table->header, hears);
    while (row.status == IO_DONE && next_record(&table->records, table->header.delimiter)) {
        spline_data data = spline_data_new();
        GString *cells = g_string_new(NULL);
        if (csv_row_take(&row, table->records.text->str, table->records.line) &&
            !is_segment_row(&row) && csv_spline(&row, &data))
            csv_append_cells(cells, &row, map);
        const bool is_short = cells->len > 0 && !has_layout(&table->header, POINT_ROWS) &&
                              spline_point_count(&data) <= (size_t)data.degree;
        if (is_short || !g_utf8_validate(cells->str, -1, NULL))
            abort();
        g_string_free(cells, TRUE);
        spline_data_free(&data);
    }
    csv_row_free(&row);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const read_options options = {.hears = &(listener){ignore, NULL}};
    const table_kind kind = curve_table("length,energy");
    input in = input_from_memory("input", data, size, options.hears);
    csv_table table;
    if (csv_open(&table, &in, &kind, &options) == IO_DONE) {
        GPtrArray *own = csv_headings(&table, KEEP_ALL);
        GPtrArray *merged = g_ptr_array_new_with_free_func(g_free);
        merge_headings(merged, own);
        for (guint i = 0; i < merged->len; i++)
            if (!g_utf8_validate(merged->pdata[i], -1, NULL))
                abort();
        GArray *map = map_columns(merged, own);
        if (table.header.layout)
            read_splines(&table, map, options.hears);
        else
            csv_read_rows(&table, &options, &(input_facts){.name = "input", .file_cell = ""}, map,
                          inspect, NULL);
        g_array_free(map, TRUE);
        g_ptr_array_free(merged, TRUE);
        g_ptr_array_free(own, TRUE);
    }
    csv_close(&table);
    input_close(&in);
    return 0;
}
