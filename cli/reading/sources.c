#include "cli/reading/sources.h"

#include "cli/reading/joints.h"
#include "cli/reading/option_checks.h"
#include "formats/quoting.h"
#include "formats/tidy.h"

#include <math.h>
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
    bool joins;
    joiner joined;
    const source *sized;    /* the first input that has a size on paper */
    double pixels_per_unit; /* its own */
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
        const char *layer = d->request->wants_layers ? batch->rows[i].layer : NULL;
        if (joins_last(&d->joined, curve_of_row(batch, i), layer))
            batch->rows[i].starts = CONTINUES_STROKE;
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

/* A DXF file's numbers are always meant as lengths, so those of another unit should not be added to
 * them. */
static void compare_unit(delivery *d, const source *s, double pixels_per_unit) {
    if (pixels_per_unit > 0 && !d->sized) {
        d->sized = s;
        d->pixels_per_unit = pixels_per_unit;
    }
    if (pixels_per_unit > 0 && fabs(pixels_per_unit / d->pixels_per_unit - 1) > 1e-6 &&
        (s->format == &dxf_format || d->sized->format == &dxf_format))
        tell(d->request->options.hears, AB_WARNING_DAMAGED,
             "%s: warning: its unit is not that of %s; --unit converts both", s->path,
             d->sized->path);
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
    d->joins = !s->format && options->joins_rows && !needs_tidying(options);
    const io_status status = source_read(s, d->request, &from, map, pass_on, d);
    joiner_reset(&d->joined);
    if (status == IO_DONE && !d->is_stopped) {
        start_once(d);
        compare_unit(d, s, from.page.pixels_per_unit);
        if (d->sink->end_input)
            d->sink->end_input(&from, d->sink->context);
    }
    g_array_free(map, TRUE);
    g_ptr_array_free(headings, TRUE);
    g_string_free(file_cell, TRUE);
    return status;
}

static io_status survey_all(source *sources, delivery *d) {
    const read_request *request = d->request;
    for (size_t i = 0; i < request->count; i++) {
        sources[i].path = request->paths[i];
        io_status status = survey_source(&sources[i], request, d->headings);
        if (status == IO_DONE)
            status = check_source(&sources[i], &request->options);
        if (status != IO_DONE)
            return status;
    }
    return check_all_sources(sources, request->count, &request->options);
}

static io_status read_all(const read_request *request, const row_sink *sink) {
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
    if (status == IO_DONE && !d.is_stopped && request->count > 1)
        status = check_layers(request->options.layers, "the inputs", request->options.hears);
    g_ptr_array_free(d.headings, TRUE);
    g_free(sources);
    return status;
}

/* A backslash keeps a comma in a name. Free with g_strfreev. */
static char **split_names(const char *list) {
    char **names =
        list ? g_regex_split_simple("(?<!\\\\),", *list ? list : " ", G_REGEX_RAW, 0) : NULL;
    for (char **name = names; name && *name; name++) {
        GString *text = g_string_new(g_strstrip(*name));
        g_string_replace(text, "\\,", ",", 0);
        g_free(*name);
        *name = g_string_free(text, FALSE);
    }
    return names;
}

io_status read_inputs(const read_request *request, const row_sink *sink) {
    char **kept = split_names(request->kept_layers);
    char **skipped = split_names(request->skipped_layers);
    read_request filtered = *request;
    filtered.options.layers = layer_filter_new((const char *const *)kept,
                                               (const char *const *)skipped, request->count > 1);
    const io_status status = read_all(&filtered, sink);
    layer_filter_free(filtered.options.layers);
    g_strfreev(kept);
    g_strfreev(skipped);
    return status;
}
