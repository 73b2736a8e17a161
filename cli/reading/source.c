#include "cli/reading/source.h"

#include "cli/reading/table_drawing.h"
#include "formats/csv/spline_rows.h"
#include "formats/foreign.h"
#include "formats/tidy.h"

static io_status open_table(source *s, const read_request *request) {
    const io_status status = csv_open(&s->table, &s->in, &request->table, &request->options);
    s->unit = s->table.header.unit;
    s->has_points = has_layout(&s->table.header, POINT_ROWS);
    s->has_layers = status == IO_DONE && table_has_layers(&s->table);
    if (request->is_in_space && has_z_column(&s->table.header))
        *request->is_in_space = true;
    return status;
}

io_status source_open(source *s, const read_request *request, const listener *hears) {
    if (request->format && !request->format->recognises)
        s->in = input_from_memory(s->path, "", 0, hears);
    else if (input_open(&s->in, s->path, hears) != IO_DONE)
        return s->in.status;
    if (refuse_foreign_format(&s->in) != IO_DONE)
        return IO_BAD_INPUT;
    s->format = request->format ? request->format : format_of_content(&s->in);
    s->unit = NULL;
    if (!s->format)
        return open_table(s, request);
    s->has_layers = s->format->has_layers;
    if (request->is_in_space && s->format->has_splines)
        *request->is_in_space = true;
    return request->takes_drawings
               ? IO_DONE
               : tell_error(hears, AB_ERROR_FORMAT, "%s is %s, and this command reads only tables",
                            s->in.name, s->format->name);
}

void source_close(source *s) {
    csv_close(&s->table);
    input_close(&s->in);
}

/* A table's rows pass through as they are, unless their curves may change, or their layers matter.
 */
static bool is_drawing(const source *s, const read_request *request) {
    return s->format || (s->table.header.layout && !request->takes_splines) ||
           request->wants_layers || request->options.layers || needs_tidying(&request->options);
}

/* `names` are those of a table's labels. */
static row_layout layout_of(const source *s, const read_request *request, const GPtrArray *names) {
    const bool holds_splines =
        request->takes_splines && (s->format ? s->format->has_splines : !!s->table.header.layout);
    const bool shows_splines = holds_splines && !request->repeats_rows;
    if (!s->format)
        return (row_layout){(const char *const *)names->pdata, names->len, NULL, holds_splines,
                            shows_splines};
    return (row_layout){s->format->label_names, label_count_of(s->format), s->format->stroke_label,
                        holds_splines, shows_splines};
}

static GPtrArray *label_names_of(const source *s) {
    return s->format ? g_ptr_array_new() : table_label_names(&s->table);
}

static GPtrArray *table_headings(const csv_table *table, const read_request *request) {
    const csv_header *header = &table->header;
    const bool has_lists = has_layout(header, NURBS_ROWS) || has_layout(header, MIXED_ROWS);
    const bool drops_own = has_layout(header, POINT_ROWS) || (has_lists && request->repeats_rows);
    return csv_headings(table, drops_own ? MIN(request->keeps, KEEP_LABELS) : request->keeps);
}

GPtrArray *source_headings(const source *s, const read_request *request) {
    if (!is_drawing(s, request))
        return table_headings(&s->table, request);
    GPtrArray *names = label_names_of(s);
    const row_layout layout = layout_of(s, request, names);
    GPtrArray *headings = curve_headings(&layout, request->keeps);
    g_ptr_array_free(names, TRUE);
    return headings;
}

io_status source_read(source *s, const read_request *request, input_facts *from, const GArray *map,
                      batch_taker *take, void *context) {
    const read_options *options = &request->options;
    from->page = (page_facts){.pixels_per_unit = s->unit && !options->input_unit
                                                     ? s->unit->pixels
                                                     : pixels_in(options->input_unit)};
    if (!is_drawing(s, request))
        return read_table_rows(&s->table, options, from, map, take, context);
    GPtrArray *names = label_names_of(s);
    const row_layout layout = layout_of(s, request, names);
    curve_rows *rows = curve_rows_open(&layout, from, map, take, context, options->hears);
    const io_status read =
        s->format ? read_drawing(s->format, &s->in, options, curve_rows_sink(rows))
                  : read_table_drawing(&s->table, from->page, options, curve_rows_sink(rows));
    const io_status delivered = curve_rows_close(rows);
    g_ptr_array_free(names, TRUE);
    return MAX(read, delivered);
}
