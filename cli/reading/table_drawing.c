#include "cli/reading/table_drawing.h"

#include "cli/reading/joints.h"
#include "formats/csv/spline_table.h"
#include "formats/tidy.h"

typedef struct {
    drawing_sink *sink;
    size_t label_count;
    int layer_column;
    cell_list cells;
    const char **labels;
    const read_options *options;
    joiner joined;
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

static int layer_column_of(const GPtrArray *names) {
    for (guint i = 0; i < names->len; i++)
        if (find_heading(names->pdata[i], (char *[]){"layer", NULL}) == 0)
            return (int)i;
    return ABSENT_COLUMN;
}

bool table_has_layers(const csv_table *table) {
    GPtrArray *names = table_label_names(table);
    const bool has_layers = layer_column_of(names) != ABSENT_COLUMN;
    g_ptr_array_free(names, TRUE);
    return has_layers;
}

static bool is_wanted(layer_filter *filter, const char *layer) {
    if (!layer)
        return keeps_unnamed(filter);
    const layer_verdict verdict = judge_layer(filter, layer, false);
    return verdict.is_kept && !verdict.is_skipped;
}

/* Tidying must see whole strokes, so rows are then joined here, and lose the labels of all but the
 * first. */
static bool take_rows(const row_batch *batch, void *context) {
    table_reader *r = context;
    for (size_t i = 0; i < batch->count; i++) {
        split_labels(&r->cells, batch->rows[i].cells, r->labels, r->label_count);
        const char *layer = r->layer_column >= 0 && r->labels[r->layer_column][0]
                                ? r->labels[r->layer_column]
                                : NULL;
        const ab_curve curve = curve_of_row(batch, i);
        if (!is_wanted(r->options->layers, layer))
            continue;
        if (!(r->options->joins_rows && needs_tidying(r->options) &&
              joins_last(&r->joined, curve, layer))) {
            r->sink->begin_shape(r->sink,
                                 &(shape_facts){r->labels, layer, .line = batch->rows[i].line});
            r->sink->begin_stroke(r->sink, (stroke_facts){1, false});
        }
        if (!r->sink->add(r->sink, &curve))
            return false;
    }
    return true;
}

static io_status read_shapes(void *context, const read_options *options, drawing_sink *sink) {
    csv_table *table = context;
    GPtrArray *names = table_label_names(table);
    GPtrArray *headings = csv_headings(table, KEEP_LABELS);
    GArray *map = map_columns(names, headings);
    table_reader r = {sink, names->len, layer_column_of(names),
                      .labels = g_new(const char *, names->len), .options = options};

    const input_facts from = {.name = table->header.file_name, .file_cell = ""};
    const io_status status = read_table_rows(table, options, &from, map, take_rows, &r);
    joiner_reset(&r.joined);
    free_cells(&r.cells);
    g_free(r.labels);
    g_array_free(map, TRUE);
    g_ptr_array_free(headings, TRUE);
    g_ptr_array_free(names, TRUE);
    return status == IO_DONE ? check_layers_of_input(options->layers, from.name, options->hears)
                             : status;
}

io_status read_table_drawing(csv_table *table, page_facts page, const read_options *options,
                             drawing_sink *sink) {
    GPtrArray *names = table_label_names(table);
    const drawing_source source = {table->header.file_name, names->len, page, read_shapes, table};
    g_ptr_array_free(names, TRUE);
    return read_tidied(&source, options, sink);
}
