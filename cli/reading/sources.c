#include "cli/reading/sources.h"

#include "formats/csv/segments.h"
#include "formats/csv/spline_rows.h"
#include "formats/csv/spline_table.h"
#include "formats/font/font.h"
#include "formats/foreign.h"
#include "formats/quoting.h"
#include "cli/reading/joints.h"
#include "formats/svg/document.h"
#include "lib/core/vector.h"

#include <sys/stat.h>

/* Whatever none of these recognises is a table. */
static const outline_format *const outline_formats[] = {&font_format, &svg_format};

typedef struct {
    const char *path;
    const outline_format *format; /* NULL for a table */
    input in;
    csv_table table;
    bool has_points;          /* it is a table of them */
    const heading_unit *unit; /* that a table's header names, or NULL */
} source;

static bool is_typed(const read_request *request) {
    return request->format && !request->format->recognises;
}

static bool has_file_column(const read_request *request) {
    return !is_typed(request) &&
           (request->keeps == KEEP_FILE || (request->keeps != KEEP_NOTHING && request->count > 1));
}

static const outline_format *format_of(const input *in) {
    for (size_t i = 0; i < G_N_ELEMENTS(outline_formats); i++)
        if (outline_formats[i]->recognises(in))
            return outline_formats[i];
    return NULL;
}

static io_status open_source(source *s, const read_request *request, const listener *hears) {
    if (is_typed(request))
        s->in = input_from_memory(s->path, "", 0, hears);
    else if (input_open(&s->in, s->path, hears) != IO_DONE)
        return s->in.status;
    if (refuse_foreign_format(&s->in) != IO_DONE)
        return IO_BAD_INPUT;
    s->format = request->format ? request->format : format_of(&s->in);
    s->unit = NULL;
    if (!s->format) {
        const io_status status = csv_open(&s->table, &s->in, &request->table, &request->options);
        s->unit = s->table.header.unit;
        s->has_points = has_layout(&s->table.header, POINT_ROWS);
        if (request->is_in_space && has_z_column(&s->table.header))
            *request->is_in_space = true;
        return status;
    }
    return request->takes_outlines ? IO_DONE
                                   : tell_error(hears, AB_ERROR_MALFORMED,
                                                "%s is %s, and this command reads only tables",
                                                s->in.name, s->format->name);
}

static void close_source(source *s) {
    csv_close(&s->table);
    input_close(&s->in);
}

/* A spline that comes as segments has their columns after its labels. */
static GPtrArray *table_headings(const csv_table *table, const read_request *request) {
    const csv_header *header = &table->header;
    if (!header->layout || request->keeps != KEEP_ALL)
        return csv_headings(table, request->keeps);
    const bool keeps_own =
        request->takes_splines && (has_layout(header, BEZIER_ROWS) ||
                                   (has_layout(header, NURBS_ROWS) && !request->repeats_rows));
    GPtrArray *headings = csv_headings(table, keeps_own ? KEEP_ALL : KEEP_LABELS);
    char **added = g_strsplit(request->takes_splines ? "" : CURVE_ROW_COLUMNS, ",", -1);
    for (char **name = added; *name; name++)
        g_ptr_array_add(headings, *name);
    g_free(added);
    return headings;
}

static GPtrArray *headings_of(const source *s, const read_request *request) {
    GPtrArray *headings = s->format ? outline_headings(s->format, request->keeps)
                                    : table_headings(&s->table, request);
    for (guint i = 0; i < headings->len && has_file_column(request); i++) {
        if (g_strcmp0(headings->pdata[i], "file") == 0) {
            g_free(headings->pdata[i]);
            headings->pdata[i] = g_strdup("original_file");
        }
    }
    return headings;
}

static bool can_reopen(const char *path) {
    struct stat facts;
    return strcmp(path, "-") != 0 && !g_str_has_prefix(path, "/dev/") && stat(path, &facts) == 0 &&
           S_ISREG(facts.st_mode);
}

/* One file among many is closed again, since there may be thousands. What there is to say about it
 * then waits for its turn, unless it is an error. */
static io_status survey_source(source *s, const read_request *request, GPtrArray *merged) {
    message_log messages;
    log_open(&messages);
    const io_status status = open_source(s, request, &messages.hears);
    s->in.hears = request->options.hears;
    if (status == IO_DONE) {
        GPtrArray *own = headings_of(s, request);
        merge_headings(merged, own);
        g_ptr_array_free(own, TRUE);
    }
    if (status == IO_DONE && request->count > 1 && can_reopen(s->path))
        close_source(s);
    else
        log_replay(&messages, request->options.hears);
    log_close(&messages);
    return status;
}

typedef struct {
    const read_request *request;
    const row_sink *sink;
    GPtrArray *headings;
    bool has_started, is_stopped;
    bool joins, has_last;
    ab_segment last;
    spline_ends last_ends;
} delivery;

static void start_once(delivery *d) {
    if (d->has_started || !d->sink->start)
        return;
    GString *text = g_string_new(has_file_column(d->request) ? "file," : "");
    for (guint i = 0; i < d->headings->len; i++) {
        append_csv_text(text, d->headings->pdata[i]);
        g_string_append_c(text, ',');
    }
    d->sink->start(text->str, d->sink->context);
    d->has_started = true;
    g_string_free(text, TRUE);
}

static void join_splines(delivery *d, const row_batch *batch) {
    for (size_t i = 0; i < batch->count; i++) {
        const spline_ends ends = ends_of_spline(batch->splines[i]);
        if (d->has_last && splines_meet(&d->last_ends, &ends))
            batch->rows[i].starts = CONTINUES_STROKE;
        d->last_ends = ends;
        d->has_last = true;
    }
}

static void join_rows(delivery *d, const row_batch *batch) {
    const ab_segment *segments = batch->items;
    for (size_t i = 0; i < batch->count; i++) {
        if (d->has_last && ab_segment_meets(d->last, segments[i]))
            batch->rows[i].starts = CONTINUES_STROKE;
        d->last = segments[i];
        d->has_last = true;
    }
}

static bool pass_on(const row_batch *batch, void *context) {
    delivery *d = context;
    start_once(d);
    if (d->joins)
        (batch->splines ? join_splines : join_rows)(d, batch);
    d->is_stopped = batch->count > 0 && !d->sink->take(batch, d->sink->context);
    return !d->is_stopped;
}

static io_status read_table(csv_table *table, const input_facts *from, const GArray *map,
                            delivery *d) {
    const read_options *options = &d->request->options;
    if (!table->header.layout)
        return csv_read_rows(table, options, from, map, pass_on, d);
    if (d->request->takes_splines)
        return csv_read_splines(table, options, from, map, pass_on, d);
    flattening f = {map, table->header.headings->len, options->hears, pass_on, d, false, IO_DONE};
    GArray *labels = g_array_copy((GArray *)map);
    for (guint i = 0; i < labels->len; i++)
        if (g_array_index(labels, int, i) >= (int)f.label_count)
            g_array_index(labels, int, i) = ABSENT_COLUMN;
    const io_status status = csv_read_splines(table, options, from, labels, flatten_splines, &f);
    g_array_free(labels, TRUE);
    return MAX(status, f.status);
}

static io_status read_source(source *s, delivery *d) {
    const read_options *options = &d->request->options;
    GString *file_cell = g_string_new(NULL);
    if (has_file_column(d->request)) {
        char *name = g_utf8_make_valid(s->path, -1);
        append_csv_text(file_cell, name);
        g_string_append_c(file_cell, ',');
        g_free(name);
    }
    const input_facts from = {s->in.name, file_cell->str, s->format && s->format->y_points_down,
                              s->unit ? s->unit->pixels : 0};
    GPtrArray *headings = headings_of(s, d->request);
    GArray *map = map_columns(d->headings, headings);
    d->joins = !s->format && options->joins_rows;
    d->has_last = false;
    const io_status status = s->format
                                 ? read_outline(s->format, &s->in, options, &from, map, pass_on, d)
                                 : read_table(&s->table, &from, map, d);
    if (status == IO_DONE && !d->is_stopped) {
        start_once(d);
        if (d->sink->end_input)
            d->sink->end_input(&from, d->sink->context);
    }
    g_array_free(map, TRUE);
    g_ptr_array_free(headings, TRUE);
    g_string_free(file_cell, TRUE);
    return status;
}

static const char *font_option(const read_options *options) {
    if (options->text || options->glyphs)
        return options->text ? "--text" : "--glyph";
    return options->axes ? "--axis" : options->face > 0 ? "--face" : NULL;
}

static io_status check_unit(const source *s, const read_options *options) {
    if (!options->unit || s->format == &svg_format)
        return IO_DONE;
    if (!s->unit)
        return tell_error(options->hears, AB_ERROR_MALFORMED,
                          "--unit goes with SVG files, and %s is %s, which has no size on paper",
                          s->path, s->format ? s->format->name : "a table");
    return strcmp(s->unit->symbol, options->unit) == 0
               ? IO_DONE
               : tell_error(options->hears, AB_ERROR_MALFORMED,
                            "--unit is %s, but %s is in %s, and tables are not converted",
                            options->unit, s->path, s->unit->symbol);
}

/* `first` is the first source that names a unit. */
static io_status compare_units(const source *first, const source *s, const listener *hears) {
    return !s->unit || strcmp(first->unit->symbol, s->unit->symbol) == 0
               ? IO_DONE
               : tell_error(hears, AB_ERROR_MALFORMED,
                            "%s is in %s but %s is in %s, and tables are not converted",
                            first->path, first->unit->symbol, s->path, s->unit->symbol);
}

static io_status survey_all(source *sources, delivery *d) {
    const source *with_unit = sources;
    bool has_font = false;
    bool has_points = false;
    for (size_t i = 0; i < d->request->count; i++) {
        sources[i].path = d->request->paths[i];
        const io_status status = survey_source(&sources[i], d->request, d->headings);
        if (status != IO_DONE)
            return status;
        has_font = has_font || sources[i].format == &font_format;
        has_points = has_points || sources[i].has_points;
        with_unit = with_unit->unit ? with_unit : &sources[i];
        if (check_unit(&sources[i], &d->request->options) != IO_DONE ||
            compare_units(with_unit, &sources[i], d->request->options.hears) != IO_DONE)
            return IO_BAD_INPUT;
    }
    if (d->request->options.goes_through && !has_points)
        return tell_error(d->request->options.hears, AB_ERROR_MALFORMED,
                          "--through goes with a table of points, with the columns x,y");
    const char *for_fonts = font_option(&d->request->options);
    if (for_fonts && !has_font)
        return tell_error(d->request->options.hears, AB_ERROR_MALFORMED, "%s goes with a font",
                          for_fonts);
    return IO_DONE;
}

io_status read_inputs(const read_request *request, const row_sink *sink) {
    source *sources = g_new0(source, request->count);
    delivery d = {
        .request = request, .sink = sink, .headings = g_ptr_array_new_with_free_func(g_free)};
    io_status status = survey_all(sources, &d);
    for (size_t i = 0; i < request->count; i++) {
        source *s = &sources[i];
        if (status == IO_DONE && !d.is_stopped && !s->in.buffer)
            status = open_source(s, request, request->options.hears);
        if (status == IO_DONE && !d.is_stopped)
            status = read_source(s, &d);
        close_source(s);
    }
    g_ptr_array_free(d.headings, TRUE);
    g_free(sources);
    return status;
}
