/* From a file and the public options to an ab_drawing. */
#include "formats/drawing.h"

#include "formats/foreign.h"

#include <errno.h>

/* As a sink, it stands before the drawing's store and shows each shape to the visitor. */
typedef struct {
    drawing_sink sink;
    ab_drawing *drawing;
    ab_read_options given;
    listener hears;
    bool is_stopped;
    ab_status status;
    int cause; /* errno, after AB_FILE_FAILED */
} reading;

static void keep_diagnostic(ab_diagnostic_code code, const char *text, void *context) {
    reading *r = context;
    if (severity_of(code) == AB_ERROR && r->status == AB_OK) {
        r->cause = errno;
        r->status = code == AB_ERROR_FILE     ? AB_FILE_FAILED
                    : code == AB_ERROR_MEMORY ? AB_NO_MEMORY
                                              : AB_INVALID;
    }
    const ab_diagnostic kept = {code, severity_of(code), g_utf8_make_valid(text, -1)};
    g_array_append_val(r->drawing->diagnostics, kept);
}

static void visit_shape(reading *r) {
    drawing_store *store = &r->drawing->store;
    if (!r->given.visit || stored_shape_count(store) == 0 || store->has_failed)
        return;
    r->is_stopped = !r->given.visit(r->drawing, r->given.context);
    store_clear(store);
}

static drawing_sink *store_of(drawing_sink *sink) {
    return &((reading *)sink)->drawing->store.sink;
}

static void set_page(drawing_sink *sink, page_facts page) {
    store_of(sink)->set_page(store_of(sink), page);
}

static void begin_shape(drawing_sink *sink, const shape_facts *shape) {
    visit_shape((reading *)sink);
    store_of(sink)->begin_shape(store_of(sink), shape);
}

static void begin_stroke(drawing_sink *sink, stroke_facts stroke) {
    store_of(sink)->begin_stroke(store_of(sink), stroke);
}

static bool add(drawing_sink *sink, const ab_curve *curve) {
    return !((reading *)sink)->is_stopped && store_of(sink)->add(store_of(sink), curve);
}

/* Returns what is wrong with the options, or NULL. */
static const char *option_fault(const ab_read_options *o, const drawing_format *format) {
    if ((o->unit && !unit_named(o->unit)) || (o->input_unit && !unit_named(o->input_unit)))
        return "a unit must be one of " UNIT_NAMES;
    if ((o->unit || o->input_unit) && !format->has_unit)
        return "it has no size on paper, so it takes no unit";
    if (o->encoding && !is_code_page(o->encoding))
        return "the encoding is not one that iconv knows";
    if (o->connect && !(o->gap >= 0 && o->gap <= G_MAXDOUBLE))
        return "the gap must be finite and not negative";
    if ((o->text || o->glyphs || o->axes || o->face > 0) && !format->has_glyphs)
        return "characters, glyphs, axes and faces go with a font";
    return o->text && o->glyphs ? "give characters or glyphs, not both" : NULL;
}

static void read_content(reading *r, input *in, const drawing_format *format) {
    const ab_read_options *o = &r->given;
    drawing_store *store = &r->drawing->store;
    const read_options options = {.hears = &r->hears,
                                  .code_page = o->encoding,
                                  .unit = unit_named(o->unit),
                                  .input_unit = unit_named(o->input_unit),
                                  .layers = layer_filter_new(o->layers, o->skipped_layers, false),
                                  .unique = o->unique,
                                  .connects = o->connect,
                                  .gap = o->gap,
                                  .text = o->text,
                                  .glyphs = o->glyphs,
                                  .axes = o->axes,
                                  .face = o->face};
    store->label_count = label_count_of(format);
    if ((format->has_layers || check_layers(options.layers, in->name, &r->hears) == IO_DONE) &&
        read_drawing(format, in, &options, &r->sink) == IO_DONE)
        visit_shape(r);
    layer_filter_free(options.layers);
    if (store->has_failed) {
        store_clear(store);
        tell(&r->hears, AB_ERROR_MEMORY, "%s: there is not enough memory for its curves", in->name);
    }
}

static void read_input(reading *r, input *in) {
    if (in->status != IO_DONE || refuse_foreign_format(in) != IO_DONE)
        return;
    const drawing_format *format = format_of_content(in);
    const char *fault = format ? option_fault(&r->given, format) : NULL;
    r->drawing->format = format;
    if (!format)
        tell(&r->hears, AB_ERROR_FORMAT, "%s is not an SVG drawing, a DXF drawing or a font",
             in->name);
    else if (fault)
        tell(&r->hears, AB_ERROR_OPTION, "%s: %s", in->name, fault);
    else
        read_content(r, in, format);
}

static bool begin_reading(reading *r, bool has_input, const ab_read_options *options,
                          ab_drawing **drawing) {
    if (drawing)
        *drawing = NULL;
    if (!drawing || !has_input || (options && options->size != sizeof *options))
        return false;
    *drawing = g_new0(ab_drawing, 1);
    store_open(&(*drawing)->store, 0, (page_facts){0});
    (*drawing)->diagnostics = g_array_new(FALSE, FALSE, sizeof(ab_diagnostic));
    *r = (reading){.sink = {set_page, begin_shape, begin_stroke, add},
                   .drawing = *drawing,
                   .hears = {keep_diagnostic, r}};
    if (options)
        r->given = *options;
    return true;
}

static ab_status finish_reading(reading *r, input *in) {
    read_input(r, in);
    input_close(in);
    if (r->status != AB_OK)
        store_clear(&r->drawing->store);
    errno = r->cause;
    return r->status;
}

ab_status ab_drawing_read(const char *path, const ab_read_options *options, ab_drawing **drawing) {
    reading r;
    input in;
    if (!begin_reading(&r, path != NULL, options, drawing))
        return AB_INVALID;
    input_open(&in, path, &r.hears);
    return finish_reading(&r, &in);
}

ab_status ab_drawing_parse(const char *name, const void *bytes, size_t size,
                           const ab_read_options *options, ab_drawing **drawing) {
    reading r;
    if (!begin_reading(&r, name && (bytes || size == 0), options, drawing))
        return AB_INVALID;
    input in = input_from_memory(name, bytes, size, &r.hears);
    return finish_reading(&r, &in);
}
