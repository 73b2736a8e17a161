#include "cli/reading/table_drawing.h"

#include "formats/csv/spline_table.h"
#include "formats/quoting.h"

typedef struct {
    drawing_sink *sink;
    size_t label_count;
    int layer_column;
    cell_list cells;
    const char **labels;
} table_reader;

GPtrArray *table_label_names(const csv_table *table) {
    GPtrArray *names = csv_headings(table, KEEP_LABELS);
    while (g_ptr_array_remove(names, NULL))
        continue;
    return names;
}

io_status read_table_rows(csv_table *table, const read_options *options, const input_facts *from,
                          const GArray *map, batch_taker *take, void *context) {
    return (table->header.layout ? csv_read_splines : csv_read_rows)(table, options, from, map,
                                                                     take, context);
}

static bool take_rows(const row_batch *batch, void *context) {
    table_reader *r = context;
    for (size_t i = 0; i < batch->count; i++) {
        split_labels(&r->cells, batch->rows[i].cells, r->labels, r->label_count);
        const char *layer = r->layer_column >= 0 ? r->labels[r->layer_column] : NULL;
        const ab_curve curve = curve_of_row(batch, i);
        r->sink->begin_shape(r->sink,
                             &(shape_facts){r->labels, layer, .line = batch->rows[i].line});
        r->sink->begin_stroke(r->sink, (stroke_facts){1, false});
        if (!r->sink->add(r->sink, &curve))
            return false;
    }
    return true;
}

io_status read_table_drawing(csv_table *table, const read_options *options, drawing_sink *sink) {
    GPtrArray *names = table_label_names(table);
    GPtrArray *headings = csv_headings(table, KEEP_LABELS);
    GArray *map = map_columns(names, headings);
    table_reader r = {sink, names->len, ABSENT_COLUMN, .labels = g_new(const char *, names->len)};
    for (guint i = names->len; i-- > 0;)
        if (find_heading(names->pdata[i], (char *[]){"layer", NULL}) == 0)
            r.layer_column = (int)i;
    const input_facts from = {.name = table->header.file_name, .file_cell = ""};
    const io_status status = read_table_rows(table, options, &from, map, take_rows, &r);
    free_cells(&r.cells);
    g_free(r.labels);
    g_array_free(map, TRUE);
    g_ptr_array_free(headings, TRUE);
    g_ptr_array_free(names, TRUE);
    return status;
}
