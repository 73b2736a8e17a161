#include "formats/svg/document.h"

#include "formats/quoting.h"
#include "formats/svg/shapes.h"
#include "formats/svg/transform.h"
#include "lib/segment/reshape.h"
#include "lib/segment/segment.h"
#include "lib/stroke/path_reader.h"

#include <errno.h>
#include <expat.h>
#include <sys/stat.h>

#define SVG_NAMESPACE "http://www.w3.org/2000/svg "
enum {
    MAX_WARNINGS = 10,
    FIRST_CHUNK = 1 << 16
};

typedef struct {
    const curve_sink *sink;
    const listener *hears;
    const char *name;
    XML_Parser parser;
    affine maps[MAX_SVG_DEPTH + 1];
    size_t depth,
        skipped_from; /* the depth of an element that is ignored with all it holds, or 0 */
    size_t subpath, warnings;
    GString *labels;
    bool is_stopped;
    io_status status;
} svg_reader;

static void stop(svg_reader *r, io_status status) {
    r->status = status;
    r->is_stopped = true;
    XML_StopParser(r->parser, XML_FALSE);
}

static void refuse(svg_reader *r, const char *cause) {
    stop(r, tell_error(r->hears, IO_BAD_INPUT, "%s:%lu: %s", r->name,
                       XML_GetCurrentLineNumber(r->parser), cause));
}

static void warn(svg_reader *r, const char *element, const char *what) {
    if (++r->warnings <= MAX_WARNINGS)
        tell(r->hears, SEVERITY_OMISSION, "%s:%lu: warning: <%s> %s", r->name,
             XML_GetCurrentLineNumber(r->parser), element, what);
}

static bool take_segment(ab_segment segment, bool starts, void *context) {
    svg_reader *r = context;
    segment = ab_segment_mapped(segment, r->maps[r->depth]);
    if (!is_valid_segment(segment)) {
        refuse(r, "a transformed coordinate overflows");
        return false;
    }
    const size_t length = r->labels->len;
    r->subpath += starts;
    g_string_append_printf(r->labels, ",%zu,", r->subpath);
    if (!take_outline(r->sink, r->labels->str, (curve_row){.curve = segment, .starts = starts}))
        stop(r, IO_DONE);
    g_string_truncate(r->labels, length);
    return !r->is_stopped;
}

static void read_shape(svg_reader *r, const char *element, const char **attributes) {
    char *data = shape_path(element, attributes);
    if (!data) {
        warn(
            r, element,
            "is skipped: a length is negative, malformed, or relative to the viewport or the font");
        return;
    }
    g_string_printf(r->labels, "%s,", element);
    append_csv_text(r->labels, attribute(attributes, "id") ? attribute(attributes, "id") : "");
    const ab_path_error error = ab_parse_path(data, take_segment, r);
    if (error.cause) {
        char cause[128];
        g_snprintf(cause, sizeof cause, "<%s>, character %zu of its data: %s", element,
                   error.offset + 1, error.cause);
        refuse(r, cause);
    }
    g_free(data);
}

/* The value of a property in the style attribute, or NULL. */
static const char *style_property(const char **attributes, const char *name) {
    for (const char *at = attribute(attributes, "style"); at; at = strchr(at, ';')) {
        at += strspn(at, "; \t\n");
        const char *after =
            g_str_has_prefix(at, name) ? at + strlen(name) + strspn(at + strlen(name), " ") : "";
        if (*after == ':')
            return after + 1 + strspn(after + 1, " ");
    }
    return NULL;
}

/* Why an element's geometry is left out: "" if it has none, and NULL if it is read. */
static const char *reason_to_skip(const svg_reader *r, const char *element,
                                  const char **attributes) {
    static const char *const containers[] = {"svg", "g", "a", NULL};
    static const char *const unread[] = {"use",    "text",     "image", "foreignObject",
                                         "switch", "flowRoot", NULL};
    const char *display = style_property(attributes, "display")
                              ? style_property(attributes, "display")
                              : attribute(attributes, "display");
    if (g_strv_contains(unread, element))
        return "is skipped; convert it to paths first";
    if (!is_shape(element) && !g_strv_contains(containers, element))
        return "";
    if (display && g_str_has_prefix(display, "none"))
        return "is skipped, because it is not displayed";
    if (style_property(attributes, "transform") || attribute(attributes, "transform-origin"))
        return "is skipped, because it has a CSS transform";
    if (r->depth > 1 && strcmp(element, "svg") == 0 &&
        (attribute(attributes, "viewBox") ||
         isnan(length_attribute(attributes, "x") + length_attribute(attributes, "y"))))
        return "is skipped, because it has a viewport of its own";
    return NULL;
}

static void announce_units(const svg_reader *r, const char **attributes) {
    const char *box = attribute(attributes, "viewBox");
    const char *width = attribute(attributes, "width");
    if (box && width)
        tell(r->hears, SEVERITY_NOTE,
             "%s: results are in SVG user units, those of the viewBox \"%.60s\", which is %.20s "
             "wide",
             r->name, box, width);
    else
        tell(r->hears, SEVERITY_NOTE, "%s: results are in SVG user units%s", r->name,
             box ? ", those of the viewBox" : ", 96 to the inch");
    start_outline(r->sink, "element,id,subpath,");
}

static void enter(svg_reader *r, const char *element, const char **attributes) {
    const char *transform = attribute(attributes, "transform");
    affine *map = &r->maps[r->depth];
    *map = r->maps[r->depth - 1];
    if (transform && !parse_transform(transform, map))
        refuse(r, "the transform is malformed");
    else if (is_shape(element))
        read_shape(r, element, attributes);
    else if (r->depth > 1 && strcmp(element, "svg") == 0)
        map->shift = apply_affine(
            *map, xy(length_attribute(attributes, "x"), length_attribute(attributes, "y")));
}

static void XMLCALL on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    svg_reader *r = context;
    const char *element =
        g_str_has_prefix(name, SVG_NAMESPACE) ? name + strlen(SVG_NAMESPACE) : name;
    if (++r->depth > MAX_SVG_DEPTH)
        refuse(r, "elements are nested deeper than the limit of " G_STRINGIFY(MAX_SVG_DEPTH));
    else if (r->depth == 1 && strcmp(element, "svg") != 0)
        refuse(r, "the root element is not <svg>");
    if (r->is_stopped || r->skipped_from > 0)
        return;
    if (r->depth == 1)
        announce_units(r, attributes);
    const char *reason = reason_to_skip(r, element, attributes);
    if (reason && reason[0])
        warn(r, element, reason);
    if (reason)
        r->skipped_from = r->depth;
    else
        enter(r, element, attributes);
}

static void XMLCALL on_end(void *context, const XML_Char *name) {
    (void)name;
    svg_reader *r = context;
    r->skipped_from = r->skipped_from == r->depth ? 0 : r->skipped_from;
    r->depth--;
}

static void XMLCALL on_entity(void *context, const XML_Char *name, int is_parameter,
                              const XML_Char *value, int length, const XML_Char *base,
                              const XML_Char *system_id, const XML_Char *public_id,
                              const XML_Char *notation) {
    (void)name, (void)is_parameter, (void)value, (void)length;
    (void)base, (void)system_id, (void)public_id, (void)notation;
    refuse(
        context,
        "the file declares an XML entity, and entities are never expanded; save it as plain SVG");
}

/* Expat parses a token afresh with each chunk, so chunks double to keep a long path linear. */
static void feed(svg_reader *r, FILE *file) {
    long total = 0;
    for (bool is_last = false; !is_last && !r->is_stopped;) {
        const int size = (int)MAX(total, FIRST_CHUNK);
        void *buffer = XML_GetBuffer(r->parser, size);
        const size_t count = buffer ? fread(buffer, 1, (size_t)size, file) : 0;
        total += (long)count;
        is_last = count < (size_t)size;
        if (!buffer || ferror(file))
            stop(r,
                 tell_error(r->hears, IO_FAILED, "cannot read %s: %s", r->name, g_strerror(errno)));
        else if (total > MAX_SVG_BYTES)
            refuse(r, "the file is larger than the limit of 128 MiB");
        else if (XML_ParseBuffer(r->parser, (int)count, is_last) != XML_STATUS_OK && !r->is_stopped)
            stop(r, tell_error(r->hears, IO_BAD_INPUT, "%s:%lu: column %lu: %s", r->name,
                               XML_GetCurrentLineNumber(r->parser),
                               XML_GetCurrentColumnNumber(r->parser) + 1,
                               XML_ErrorString(XML_GetErrorCode(r->parser))));
    }
}

io_status read_svg(const char *path, const read_options *options, const curve_sink *sink) {
    struct stat facts;
    if (stat(path, &facts) == 0 && facts.st_size > MAX_SVG_BYTES)
        return tell_error(options->hears, IO_BAD_INPUT, "%s is larger than the limit of 128 MiB",
                          path);
    FILE *file = fopen(path, "rb");
    if (!file)
        return tell_error(options->hears, IO_FAILED, "cannot read %s: %s", path, g_strerror(errno));
    svg_reader r = {.sink = sink,
                    .hears = options->hears,
                    .name = path,
                    .parser = XML_ParserCreateNS(NULL, ' '),
                    .maps = {IDENTITY},
                    .labels = g_string_new(NULL)};
    XML_SetUserData(r.parser, &r);
    XML_SetElementHandler(r.parser, on_start, on_end);
    XML_SetEntityDeclHandler(r.parser, on_entity);
    feed(&r, file);
    if (r.warnings > MAX_WARNINGS)
        tell(options->hears, SEVERITY_NOTE, "%s: warning: %zu more elements were skipped", path,
             r.warnings - MAX_WARNINGS);
    XML_ParserFree(r.parser);
    g_string_free(r.labels, TRUE);
    fclose(file);
    return r.status;
}
