#include "cli/reading/curve_rows.h"

#include "formats/csv/segments.h"
#include "formats/csv/spline_rows.h"
#include "formats/flatten.h"
#include "formats/quoting.h"

enum {
    SLICES = 16,
    THREADED_FROM = 512
};

/* The columns after the labels. */
enum {
    LAYER,
    STROKE_NUMBER,
    KIND,
    FIRST_NUMBER,
    FIRST_LIST = FIRST_NUMBER + CURVE_CELLS
};

typedef struct {
    const char *description, *layer;
    size_t line, bytes;
    ab_point offset;
    const char *cells[]; /* of the labels and the layer; the texts follow */
} shape_record;

typedef struct {
    const shape_record *shape;
    size_t stroke;
    size_t cells_offset; /* in its slice's text */
} row_origin;

struct curve_rows {
    drawing_sink sink;
    row_layout layout;
    input_facts *from;
    const GArray *map;
    batch_taker *take;
    void *context;
    const listener *hears;
    GPtrArray *shapes; /* those of this batch; the last is being read */
    stroke_facts stroke;
    boundary next_starts;
    size_t segments_in_shape, count, bytes;
    ab_segment segments[BATCH_ROWS];
    row_facts rows[BATCH_ROWS];
    row_origin origins[BATCH_ROWS];
    GString *texts[SLICES], *shape_text;
    bool is_stopped, has_noted_fit;
    io_status status;
};

GPtrArray *curve_headings(const row_layout *layout, kept_columns keeps) {
    GPtrArray *headings = g_ptr_array_new_with_free_func(g_free);
    char **own = g_strsplit(layout->shows_splines ? MIXED_ROW_COLUMNS : CURVE_ROW_COLUMNS, ",", -1);
    for (size_t i = 0; i < layout->label_count; i++)
        g_ptr_array_add(headings,
                        keeps >= KEEP_SHAPE_LABELS ? g_strdup(layout->label_names[i]) : NULL);
    g_ptr_array_add(headings, keeps == KEEP_LAYER ? g_strdup("layer") : NULL);
    g_ptr_array_add(headings, keeps >= KEEP_LABELS ? g_strdup(layout->stroke_label) : NULL);
    for (char **heading = own; *heading && keeps == KEEP_ALL; heading++)
        g_ptr_array_add(headings, g_strdup(*heading));
    g_strfreev(own);
    return headings;
}

static void append_cells(GString *text, const curve_rows *r, size_t index) {
    const ab_nurbs *spline = r->rows[index].spline;
    const row_origin *origin = &r->origins[index];
    double numbers[CURVE_CELLS];
    curve_numbers(r->segments[index], numbers);
    append_text(text, r->from->file_cell);
    for (guint i = 0; i < r->map->len; i++) {
        const int column = g_array_index(r->map, int, i);
        const int own = column - (int)r->layout.label_count;
        if (own >= FIRST_LIST && spline)
            append_nurbs_cell(text, spline, own - FIRST_LIST);
        else if (own >= FIRST_NUMBER && own < FIRST_LIST && !spline)
            append_csv_numbers(text, &numbers[own - FIRST_NUMBER], 1);
        else if (own == KIND)
            append_text(text, spline ? "nurbs" : kind_name(r->segments[index].kind));
        else if (own == STROKE_NUMBER)
            append_csv_numbers(text, &(double){(double)origin->stroke}, 1);
        else if (own <= LAYER && column != ABSENT_COLUMN)
            append_text(text, origin->shape->cells[column]);
        g_string_append_c(text, ',');
    }
    g_string_append_c(text, '\0');
}

static void write_slice(curve_rows *r, size_t slice) {
    const size_t first = slice * r->count / SLICES;
    const size_t end = (slice + 1) * r->count / SLICES;
    GString *text = g_string_truncate(r->texts[slice], 0);
    for (size_t i = first; i < end; i++) {
        r->origins[i].cells_offset = text->len;
        append_cells(text, r, i);
    }
    for (size_t i = first; i < end; i++)
        r->rows[i].cells = text->str + r->origins[i].cells_offset;
}

static void deliver(curve_rows *r) {
    if (r->count == 0)
        return;
#pragma omp parallel for schedule(dynamic) if (r->count >= THREADED_FROM && r->map->len > 0)
    for (size_t slice = 0; slice < SLICES; slice++)
        write_slice(r, slice);
    r->is_stopped = !r->take(&(row_batch){r->from, r->segments, r->rows, r->count}, r->context);
    for (size_t i = 0; i < r->count; i++)
        ab_nurbs_free(r->rows[i].spline);
    g_ptr_array_remove_range(r->shapes, 0, r->shapes->len - 1);
    r->count = 0;
    r->bytes = 0;
}

static void set_page(drawing_sink *sink, page_facts page) {
    ((curve_rows *)sink)->from->page = page;
}

/* The texts of a shape_record, each with its terminator. */
static const GString *compose_shape(const curve_rows *r, const shape_facts *facts) {
    GString *text = g_string_truncate(r->shape_text, 0);
    for (size_t i = 0; i <= r->layout.label_count; i++) {
        const char *label = i < r->layout.label_count ? facts->labels[i] : facts->layer;
        if (label && r->map->len > 0)
            append_csv_text(text, label);
        g_string_append_c(text, '\0');
    }
    append_text(text, facts->layer ? facts->layer : "");
    append_text(g_string_append_c(text, '\0'), facts->description ? facts->description : "");
    return text;
}

static void begin_shape(drawing_sink *sink, const shape_facts *facts) {
    curve_rows *r = (curve_rows *)sink;
    if (r->shapes->len > 0 && r->segments_in_shape == 0)
        g_ptr_array_remove_index(r->shapes, r->shapes->len - 1);
    const GString *text = compose_shape(r, facts);
    const size_t cells = r->layout.label_count + 1;
    shape_record *shape = g_malloc(sizeof *shape + cells * sizeof(char *) + text->len + 1);
    *shape = (shape_record){.line = facts->line, .bytes = text->len, .offset = facts->offset};
    const char *next = memcpy(shape->cells + cells, text->str, text->len + 1);
    for (size_t i = 0; i < cells; i++, next += strlen(next) + 1)
        shape->cells[i] = next;
    shape->layer = facts->layer ? next : NULL;
    shape->description = facts->description ? next + strlen(next) + 1 : NULL;
    g_ptr_array_add(r->shapes, shape);
    r->segments_in_shape = 0;
    r->next_starts = STARTS_SHAPE;
}

static void begin_stroke(drawing_sink *sink, stroke_facts stroke) {
    curve_rows *r = (curve_rows *)sink;
    r->stroke = stroke;
    r->next_starts = MAX(r->next_starts, STARTS_STROKE);
}

static const shape_record *present_shape(const curve_rows *r) {
    return r->shapes->pdata[r->shapes->len - 1];
}

/* The row owns the spline. */
static void add_row(curve_rows *r, ab_segment segment, double z, ab_nurbs *spline) {
    const shape_record *shape = present_shape(r);
    r->segments[r->count] = segment;
    r->rows[r->count] = (row_facts){.starts = r->next_starts,
                                    .is_closed = r->stroke.is_closed,
                                    .line = shape->line,
                                    .shape = shape->description,
                                    .layer = shape->layer,
                                    .segment = ++r->segments_in_shape,
                                    .offset = shape->offset,
                                    .z = z,
                                    .spline = spline};
    r->origins[r->count++] = (row_origin){shape, r->stroke.number, 0};
    r->next_starts = CONTINUES_STROKE;
    r->bytes += (r->map->len > 0 ? shape->bytes : 0) + 4 * sizeof(double) * ab_nurbs_count(spline);
    if (r->count == BATCH_ROWS || r->bytes > BATCH_BYTES)
        deliver(r);
}

static void refuse_spline(curve_rows *r, const char *cause, ab_status status) {
    r->status = tell_error(r->hears, status == AB_NO_MEMORY ? AB_ERROR_MEMORY : AB_ERROR_MALFORMED,
                           "%s:%zu: this curve cannot be %s: %s", r->from->name,
                           present_shape(r)->line, cause, ab_status_text(status));
    deliver(r);
    r->is_stopped = true;
}

static void add_flattened(curve_rows *r, const ab_nurbs *spline) {
    if (!r->has_noted_fit && !flattens_exactly(spline)) {
        tell(r->hears, AB_NOTE_OTHER,
             "%s: this command needs planar segments, so the curves are seen from above, and "
             "fitted to 1e-9 of their size",
             r->from->name);
        r->has_noted_fit = true;
    }
    ab_shape shape;
    const ab_status status = flatten_spline(spline, &shape);
    if (status != AB_OK)
        refuse_spline(r, "made into segments", status);
    for (size_t k = 0; k < shape.count; k++) {
        r->next_starts = k > 0 ? STARTS_STROKE : r->next_starts;
        for (size_t i = 0; i < ab_stroke_segment_count(shape.strokes[k]) && !r->is_stopped; i++)
            add_row(r, ab_stroke_segments(shape.strokes[k])[i], 0, NULL);
    }
    ab_shape_free(&shape);
}

static bool add(drawing_sink *sink, const ab_curve *curve) {
    curve_rows *r = (curve_rows *)sink;
    ab_nurbs *copy = NULL;
    if (r->is_stopped)
        return false;
    if (!curve->spline)
        add_row(r, curve->segment, curve->z, NULL);
    else if (!r->layout.holds_splines)
        add_flattened(r, curve->spline);
    else if (ab_nurbs_copy(curve->spline, &copy) == AB_OK)
        add_row(r, (ab_segment){0}, 0, copy);
    else
        refuse_spline(r, "kept", AB_NO_MEMORY);
    return !r->is_stopped;
}

curve_rows *curve_rows_open(const row_layout *layout, input_facts *from, const GArray *map,
                            batch_taker *take, void *context, const listener *hears) {
    curve_rows *r = g_new0(curve_rows, 1);
    r->sink = (drawing_sink){set_page, begin_shape, begin_stroke, add};
    r->layout = *layout;
    r->from = from;
    r->map = map;
    r->take = take;
    r->context = context;
    r->hears = hears;
    r->shapes = g_ptr_array_new_with_free_func(g_free);
    r->shape_text = g_string_new(NULL);
    for (size_t i = 0; i < SLICES; i++)
        r->texts[i] = g_string_new(NULL);
    return r;
}

drawing_sink *curve_rows_sink(curve_rows *rows) {
    return &rows->sink;
}

io_status curve_rows_close(curve_rows *rows) {
    deliver(rows);
    const io_status status = rows->status;
    for (size_t i = 0; i < SLICES; i++)
        g_string_free(rows->texts[i], TRUE);
    g_string_free(rows->shape_text, TRUE);
    g_ptr_array_free(rows->shapes, TRUE);
    g_free(rows);
    return status;
}
