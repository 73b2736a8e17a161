#include "formats/csv/spline_table.h"

#include "formats/csv/spline_rows.h"

typedef struct {
    csv_table *table;
    const read_options *options;
    const input_facts *from;
    const GArray *map;
    csv_row row;
    GArray *label_places; /* of int */
    GString *labels, *last_labels;
    GArray *curves; /* of spline_data, which is empty for a segment */
    row_facts *rows;
    char *items;
    size_t first_beside, bytes, assumed_at;
    size_t single_points, first_single; /* how many curves have one point, and the first's line */
} spline_reader;

static GArray *label_places_of(const csv_header *header) {
    GArray *places = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < (int)header->headings->len; i++)
        if (g_array_index(header->known_at, int, i) < 0)
            g_array_append_val(places, i);
    return places;
}

static bool continues_curve(spline_reader *r) {
    if (!has_layout(&r->table->header, POINT_ROWS))
        return false;
    g_string_assign(r->last_labels, r->labels->str);
    csv_append_cells(g_string_truncate(r->labels, 0), &r->row, r->label_places);
    return r->curves->len > 0 && g_string_equal(r->labels, r->last_labels);
}

static bool start_curve(spline_reader *r) {
    const table_kind *kind = r->table->kind;
    const size_t index = r->curves->len;
    spline_data data = spline_data_new();
    void *item = memset(r->items + index * kind->item_size, 0, kind->item_size);
    const bool is_read =
        is_segment_row(&r->row)
            ? kind->read_item(&r->row, item)
            : csv_spline(&r->row, &data) &&
                  (!kind->read_beside || kind->read_beside(&r->row, r->first_beside, item));
    if (!is_read) {
        spline_data_free(&data);
        return false;
    }
    GString *cells = g_string_new(r->from->file_cell);
    csv_append_cells(cells, &r->row, r->map);
    r->rows[index] = (row_facts){g_string_free(cells, FALSE), STARTS_SHAPE, .line = r->row.line};
    g_array_append_val(r->curves, data);
    return true;
}

static bool has_two_points(const spline_data *data) {
    const double *points = &g_array_index(data->points, double, 0);
    for (size_t i = (size_t)data->dimension; i < data->points->len; i++)
        if (points[i] != points[i % (size_t)data->dimension])
            return true;
    return false;
}

static ab_status make_curve(const spline_reader *r, spline_data *data, ab_nurbs **curve) {
    if (spline_point_count(data) == 0)
        return AB_OK;
    if (spline_point_count(data) == 1) {
        double point[3];
        memcpy(point, data->points->data, (size_t)data->dimension * sizeof *point);
        g_array_append_vals(data->points, point, (guint)data->dimension);
    }
    if (r->options->goes_through && has_layout(&r->table->header, POINT_ROWS) &&
        has_two_points(data))
        return ab_nurbs_through(data->dimension, spline_point_count(data),
                                &g_array_index(data->points, double, 0), NULL, NULL, curve);
    return spline_of_data(data, curve);
}

/* Returns how many come before the first that fails. */
static size_t make_curves(spline_reader *r) {
    const size_t count = r->curves->len;
    for (size_t i = 0; i < count; i++)
        if (spline_point_count(&g_array_index(r->curves, spline_data, i)) == 1 &&
            r->single_points++ == 0)
            r->first_single = r->rows[i].line;
    ab_status *statuses = g_new0(ab_status, count + 1);
#pragma omp parallel for schedule(dynamic, 8) if (count > 64)
    for (size_t i = 0; i < count; i++)
        statuses[i] = make_curve(r, &g_array_index(r->curves, spline_data, i), &r->rows[i].spline);
    size_t made = 0;
    while (made < count && statuses[made] == AB_OK)
        made++;
    if (made < count)
        r->row.status = tell_error(
            r->options->hears, AB_ERROR_MALFORMED, "%s:%zu: this curve cannot be measured: %s",
            r->from->name, r->rows[made].line,
            statuses[made] == AB_INVALID ? "its size overflows" : ab_status_text(statuses[made]));
    g_free(statuses);
    return made;
}

static bool deliver(spline_reader *r, batch_taker *take, void *context) {

    const size_t made = make_curves(r);
    const bool goes_on = take(&(row_batch){r->from, r->items, r->rows, made}, context);
    for (guint i = 0; i < r->curves->len; i++) {
        ab_nurbs_free(r->rows[i].spline);
        spline_data_free(&g_array_index(r->curves, spline_data, i));
        g_free((char *)r->rows[i].cells);
    }
    g_array_set_size(r->curves, 0);
    r->bytes = 0;
    return goes_on;
}

/* False once the taker has stopped the reading. */
static bool take_record(spline_reader *r, batch_taker *take, void *context) {
    const record_reader *records = &r->table->records;
    if (!csv_row_take(&r->row, records->text->str, records->line))
        return true;
    if (continues_curve(r)) {
        /* A curve that has lost its end is not delivered. */
        spline_data *last = &g_array_index(r->curves, spline_data, r->curves->len - 1);
        if (!csv_spline(&r->row, last)) {
            spline_data_free(last);
            g_free((char *)r->rows[--r->curves->len].cells);
        }
    } else if ((r->curves->len == BATCH_ROWS || r->bytes > BATCH_BYTES) &&
               !deliver(r, take, context)) {
        return false;
    } else if (r->row.status == IO_DONE) {
        start_curve(r);
    }
    r->bytes += records->text->len;
    if (r->row.style.evidence == MARK_ASSUMED && r->assumed_at == 0)
        r->assumed_at = records->line;
    return true;
}

static io_status stream_splines(spline_reader *r, batch_taker *take, void *context) {
    record_reader *records = &r->table->records;
    while (r->row.status == IO_DONE && next_record(records, r->table->header.delimiter))
        if (!take_record(r, take, context))
            return IO_DONE;
    if (!deliver(r, take, context) && r->row.status == IO_DONE)
        return IO_DONE;
    csv_warn_of_assumed_mark(r->table, r->row.style, r->assumed_at, r->options->hears);
    if (r->single_points > 0)
        tell(r->options->hears, AB_WARNING_DAMAGED,
             "%s:%zu: warning: this curve is a single point (%zu in all). A curve is a run of "
             "rows with equal labels, so leave out any column that numbers the points",
             r->from->name, r->first_single, r->single_points);
    return MAX(r->row.status, records->in->status);
}

io_status csv_read_splines(csv_table *table, const read_options *options, const input_facts *from,
                           const GArray *map, batch_taker *take, void *context) {
    spline_reader r = {.table = table,
                       .options = options,
                       .from = from,
                       .map = map,
                       .row = csv_row_new(&table->header, options->hears),
                       .label_places = label_places_of(&table->header),
                       .labels = g_string_new(NULL),
                       .last_labels = g_string_new(NULL),
                       .curves = g_array_new(FALSE, FALSE, sizeof(spline_data)),
                       .rows = g_new0(row_facts, BATCH_ROWS),
                       .items = g_malloc_n(BATCH_ROWS, table->kind->item_size)};
    r.row.style = csv_first_style(table, options);
    r.first_beside = 1;
    for (const char *c = table->header.layout->known; *c; c++)
        r.first_beside += *c == ',';
    table->records.holds_splines =
        has_layout(&table->header, NURBS_ROWS) || has_layout(&table->header, MIXED_ROWS);
    const io_status status = stream_splines(&r, take, context);
    csv_row_free(&r.row);
    g_array_free(r.label_places, TRUE);
    g_string_free(r.labels, TRUE);
    g_string_free(r.last_labels, TRUE);
    g_array_free(r.curves, TRUE);
    g_free(r.rows);
    g_free(r.items);
    return status;
}
