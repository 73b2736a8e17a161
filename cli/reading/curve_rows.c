#include "cli/reading/curve_rows.h"

#include "formats/csv/segments.h"
#include "formats/quoting.h"

enum {
    SLICES = 16,
    THREADED_FROM = 512
};

/* An outline's own columns. */
enum {
    STROKE_NUMBER = MAX_SHAPE_LABELS,
    KIND,
    FIRST_NUMBER
};

typedef struct {
    char *cells[MAX_SHAPE_LABELS], *description;
    size_t line;
    ab_point offset;
} shape_record;

typedef struct {
    const shape_record *shape;
    size_t stroke;
    size_t cells_offset; /* in its slice's text */
} row_origin;

struct outline_sink {
    input_facts from;
    const GArray *map;
    batch_taker *take;
    void *context;
    GPtrArray *shapes; /* those of this batch; the last is being read */
    size_t label_bytes;
    size_t segments_in_shape, last_stroke;
    GArray *segments, *rows, *origins;
    size_t bytes;
    GString *texts[SLICES];
    bool is_stopped;
};

GPtrArray *outline_headings(const outline_format *format, kept_columns keeps) {
    GPtrArray *headings = g_ptr_array_new_with_free_func(g_free);
    char **own = g_strsplit(CURVE_ROW_COLUMNS, ",", -1);
    for (size_t i = 0; i < MAX_SHAPE_LABELS; i++)
        g_ptr_array_add(headings,
                        keeps >= KEEP_SHAPE_LABELS ? g_strdup(format->shape_labels[i]) : NULL);
    g_ptr_array_add(headings, keeps >= KEEP_LABELS ? g_strdup(format->stroke_label) : NULL);
    for (char **heading = own; *heading && keeps == KEEP_ALL; heading++)
        g_ptr_array_add(headings, g_strdup(*heading));
    g_strfreev(own);
    return headings;
}

static void append_cells(GString *text, const outline_sink *sink, size_t index) {
    const ab_segment segment = g_array_index(sink->segments, ab_segment, index);
    const row_origin *origin = &g_array_index(sink->origins, row_origin, index);
    double numbers[CURVE_CELLS];
    curve_numbers(segment, numbers);
    append_text(text, sink->from.file_cell);
    for (guint i = 0; i < sink->map->len; i++) {
        const int column = g_array_index(sink->map, int, i);
        if (column >= FIRST_NUMBER)
            append_csv_numbers(text, &numbers[column - FIRST_NUMBER], 1);
        else if (column == KIND)
            append_text(text, kind_name(segment.kind));
        else if (column == STROKE_NUMBER)
            append_csv_numbers(text, &(double){(double)origin->stroke}, 1);
        else if (column != ABSENT_COLUMN)
            append_text(text, origin->shape->cells[column]);
        g_string_append_c(text, ',');
    }
    g_string_append_c(text, '\0');
}

static void write_slice(outline_sink *sink, size_t slice) {
    const size_t first = slice * sink->rows->len / SLICES;
    const size_t end = (slice + 1) * sink->rows->len / SLICES;
    GString *text = g_string_truncate(sink->texts[slice], 0);
    for (size_t i = first; i < end; i++) {
        g_array_index(sink->origins, row_origin, i).cells_offset = text->len;
        append_cells(text, sink, i);
    }
    for (size_t i = first; i < end; i++)
        g_array_index(sink->rows, row_facts, i).cells =
            text->str + g_array_index(sink->origins, row_origin, i).cells_offset;
}

static void deliver(outline_sink *sink) {
    if (sink->rows->len == 0)
        return;
#pragma omp parallel for schedule(dynamic) if (sink->rows->len >= THREADED_FROM &&                 \
                                               sink->map->len > 0)
    for (size_t slice = 0; slice < SLICES; slice++)
        write_slice(sink, slice);
    const row_batch batch = {&sink->from, sink->segments->data,
                             &g_array_index(sink->rows, row_facts, 0), sink->rows->len, NULL};
    sink->is_stopped = !sink->take(&batch, sink->context);
    g_array_set_size(sink->segments, 0);
    g_array_set_size(sink->rows, 0);
    g_array_set_size(sink->origins, 0);
    g_ptr_array_remove_range(sink->shapes, 0, sink->shapes->len - 1);
    sink->bytes = 0;
}

static void free_shape(void *record) {
    shape_record *shape = record;
    for (size_t i = 0; i < MAX_SHAPE_LABELS; i++)
        g_free(shape->cells[i]);
    g_free(shape->description);
    g_free(shape);
}

void outline_set_pixels_per_unit(outline_sink *sink, double pixels) {
    sink->from.pixels_per_unit = pixels;
}

void outline_begin_shape(outline_sink *sink, shape_facts facts) {
    if (sink->shapes->len > 0 && sink->segments_in_shape == 0)
        g_ptr_array_remove_index(sink->shapes, sink->shapes->len - 1);
    shape_record *shape = g_new(shape_record, 1);
    *shape = (shape_record){{NULL}, g_strdup(facts.description), facts.line, facts.offset};
    sink->label_bytes = 0;
    for (size_t i = 0; i < MAX_SHAPE_LABELS; i++) {
        GString *cell = g_string_new(NULL);
        append_csv_text(cell, facts.labels[i] ? facts.labels[i] : "");
        sink->label_bytes += cell->len;
        shape->cells[i] = g_string_free(cell, FALSE);
    }
    g_ptr_array_add(sink->shapes, shape);
    sink->segments_in_shape = 0;
}

bool outline_add(outline_sink *sink, ab_segment segment, size_t stroke) {
    if (sink->is_stopped)
        return false;
    const shape_record *shape = sink->shapes->pdata[sink->shapes->len - 1];
    const boundary starts = sink->segments_in_shape == 0  ? STARTS_SHAPE
                            : stroke != sink->last_stroke ? STARTS_STROKE
                                                          : CONTINUES_STROKE;
    const row_facts row = {
        NULL, starts, shape->line, shape->description, ++sink->segments_in_shape, shape->offset};
    const row_origin origin = {shape, stroke, 0};
    g_array_append_val(sink->segments, segment);
    g_array_append_val(sink->rows, row);
    g_array_append_val(sink->origins, origin);
    sink->last_stroke = stroke;
    sink->bytes += sink->label_bytes;
    if (sink->rows->len == BATCH_ROWS || sink->bytes > BATCH_BYTES)
        deliver(sink);
    return !sink->is_stopped;
}

io_status read_outline(const outline_format *format, input *in, const read_options *options,
                       const input_facts *from, const GArray *map, batch_taker *take,
                       void *context) {
    outline_sink sink = {.from = *from,
                         .map = map,
                         .take = take,
                         .context = context,
                         .shapes = g_ptr_array_new_with_free_func(free_shape),
                         .segments = g_array_new(FALSE, FALSE, sizeof(ab_segment)),
                         .rows = g_array_new(FALSE, FALSE, sizeof(row_facts)),
                         .origins = g_array_new(FALSE, FALSE, sizeof(row_origin))};
    for (size_t i = 0; i < SLICES; i++)
        sink.texts[i] = g_string_new(NULL);
    const io_status status = format->read(in, options, &sink);
    deliver(&sink);
    for (size_t i = 0; i < SLICES; i++)
        g_string_free(sink.texts[i], TRUE);
    g_ptr_array_free(sink.shapes, TRUE);
    g_array_free(sink.segments, TRUE);
    g_array_free(sink.rows, TRUE);
    g_array_free(sink.origins, TRUE);
    return status;
}
