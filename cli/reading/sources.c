#include "cli/reading/sources.h"

#include "cli/reading/joints.h"
#include "formats/quoting.h"

#include <sys/stat.h>

static bool is_typed(const read_request *request) {
    return request->format && !request->format->recognises;
}

static bool has_file_column(const read_request *request) {
    return !is_typed(request) &&
           (request->keeps == KEEP_FILE || (request->keeps != KEEP_NOTHING && request->count > 1));
}

static GPtrArray *headings_of(const source *s, const read_request *request) {
    GPtrArray *headings = source_headings(s, request);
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
    const io_status status = source_open(s, request, &messages.hears);
    s->in.hears = request->options.hears;
    if (status == IO_DONE) {
        GPtrArray *own = headings_of(s, request);
        merge_headings(merged, own);
        g_ptr_array_free(own, TRUE);
    }
    if (status == IO_DONE && request->count > 1 && can_reopen(s->path))
        source_close(s);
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
    curve_ends last;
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

static void join_rows(delivery *d, const row_batch *batch) {
    for (size_t i = 0; i < batch->count; i++) {
        const curve_ends ends = ends_of(curve_of_row(batch, i));
        if (d->has_last && ends_meet(&d->last, &ends))
            batch->rows[i].starts = CONTINUES_STROKE;
        d->last = ends;
        d->has_last = true;
    }
}

static bool pass_on(const row_batch *batch, void *context) {
    delivery *d = context;
    start_once(d);
    if (d->joins)
        join_rows(d, batch);
    d->is_stopped = batch->count > 0 && !d->sink->take(batch, d->sink->context);
    return !d->is_stopped;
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
    input_facts from = {.name = s->in.name, .file_cell = file_cell->str};
    GPtrArray *headings = headings_of(s, d->request);
    GArray *map = map_columns(d->headings, headings);
    d->joins = !s->format && options->joins_rows;
    d->has_last = false;
    const io_status status = source_read(s, d->request, &from, map, pass_on, d);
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
    if (!options->unit || (s->format && s->format->has_unit))
        return IO_DONE;
    if (!s->unit)
        return tell_error(options->hears, AB_ERROR_OPTION,
                          "--unit goes with SVG files, and %s is %s, which has no size on paper",
                          s->path, s->format ? s->format->name : "a table");
    return strcmp(s->unit->symbol, options->unit->name) == 0
               ? IO_DONE
               : tell_error(options->hears, AB_ERROR_OPTION,
                            "--unit is %s, but %s is in %s, and tables are not converted",
                            options->unit->name, s->path, s->unit->symbol);
}

/* `first` is the first source that names a unit. */
static io_status compare_units(const source *first, const source *s, const listener *hears) {
    return !s->unit || strcmp(first->unit->symbol, s->unit->symbol) == 0
               ? IO_DONE
               : tell_error(hears, AB_ERROR_OPTION,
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
        has_font = has_font || (sources[i].format && sources[i].format->has_glyphs);
        has_points = has_points || sources[i].has_points;
        with_unit = with_unit->unit ? with_unit : &sources[i];
        if (check_unit(&sources[i], &d->request->options) != IO_DONE ||
            compare_units(with_unit, &sources[i], d->request->options.hears) != IO_DONE)
            return IO_BAD_INPUT;
    }
    if (d->request->options.goes_through && !has_points)
        return tell_error(d->request->options.hears, AB_ERROR_OPTION,
                          "--through goes with a table of points, with the columns x,y");
    const char *for_fonts = font_option(&d->request->options);
    if (for_fonts && !has_font)
        return tell_error(d->request->options.hears, AB_ERROR_OPTION, "%s goes with a font",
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
            status = source_open(s, request, request->options.hears);
        if (status == IO_DONE && !d.is_stopped)
            status = read_source(s, &d);
        source_close(s);
    }
    g_ptr_array_free(d.headings, TRUE);
    g_free(sources);
    return status;
}
