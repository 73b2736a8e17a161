#include "formats/svg/document.h"

#include "formats/svg/shapes.h"
#include "formats/svg/transform.h"
#include "lib/segment/reshape.h"
#include "lib/segment/segment.h"
#include "lib/stroke/path_reader.h"

#include <expat.h>

#define SVG_NAMESPACE "http://www.w3.org/2000/svg "
enum {
    MAX_WARNINGS = 10
};

typedef struct {
    outline_sink *sink;
    const listener *hears;
    const char *name;
    XML_Parser parser;
    affine maps[MAX_SVG_DEPTH + 1];
    size_t depth,
        skipped_from; /* the depth of an element that is ignored with all it holds, or 0 */
    size_t subpath, warnings;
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
    r->subpath += starts;
    if (!outline_add(r->sink, segment, r->subpath))
        stop(r, IO_DONE);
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
    const char *id = attribute(attributes, "id");
    char *description =
        id ? g_strdup_printf("<%s id=\"%s\">", element, id) : g_strdup_printf("<%s>", element);
    outline_begin_shape(
        r->sink,
        (shape_facts){{element, id}, description, XML_GetCurrentLineNumber(r->parser), {0, 0}});
    g_free(description);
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

static io_status read_svg(input *in, const read_options *options, outline_sink *sink) {
    GString *text = input_read_rest(in, MAX_SVG_MEBIBYTES);
    if (!text)
        return in->status;
    svg_reader r = {.sink = sink,
                    .hears = options->hears,
                    .name = in->name,
                    .parser = XML_ParserCreateNS(NULL, ' '),
                    .maps = {IDENTITY}};
    XML_SetUserData(r.parser, &r);
    XML_SetElementHandler(r.parser, on_start, on_end);
    XML_SetEntityDeclHandler(r.parser, on_entity);
    if (XML_Parse(r.parser, text->str, (int)text->len, XML_TRUE) != XML_STATUS_OK && !r.is_stopped)
        r.status =
            tell_error(r.hears, IO_BAD_INPUT, "%s:%lu: column %lu: %s", r.name,
                       XML_GetCurrentLineNumber(r.parser), XML_GetCurrentColumnNumber(r.parser) + 1,
                       XML_ErrorString(XML_GetErrorCode(r.parser)));
    if (r.warnings > MAX_WARNINGS)
        tell(r.hears, SEVERITY_OMISSION, "%s: warning: %zu more elements were skipped", r.name,
             r.warnings - MAX_WARNINGS);
    XML_ParserFree(r.parser);
    g_string_free(text, TRUE);
    return r.status;
}

static bool has_svg_name(const char *name) {
    const char *ending = strrchr(name, '.');
    return ending &&
           (g_ascii_strcasecmp(ending, ".svg") == 0 || g_ascii_strcasecmp(ending, ".svgz") == 0);
}

/* Dropping zeros and the bytes of byte-order marks leaves the markup of any Unicode encoding. A
 * table may begin with '<' too, so the name decides only where nothing speaks for a table. */
static bool is_svg(const input *in) {
    char start[256] = "";
    size_t length = 0;
    for (const char *c = in->next; c < in->end && length + 1 < sizeof start; c++)
        if (*c && (unsigned char)*c < 0x80 && (length > 0 || !g_ascii_isspace(*c)))
            start[length++] = *c;
    if (g_regex_match_simple("^<([?!]|([\\w.-]+:)?svg[\\s/>])", start, 0, 0))
        return true;
    return has_svg_name(in->name) && (start[0] == '<' || !strpbrk(start, ",;|\t0123456789"));
}

const outline_format svg_format = {"an SVG drawing", {"element", "id"}, "subpath", true,
                                   is_svg,           read_svg};
