#include "formats/svg/tree.h"

/* Without this, expat's header hides its limit on entities. */
#define XML_DTD
#include <expat.h>

#define SVG_NAMESPACE "http://www.w3.org/2000/svg "
#define XHTML_NAMESPACE "http://www.w3.org/1999/xhtml "
#define INKSCAPE_NAMESPACE "http://www.inkscape.org/namespaces/inkscape "
#define XLINK_HREF "http://www.w3.org/1999/xlink href"

/* Namespaces and default attributes repeat their text at each element, as entities do. */
#define MAX_REPEATED_BYTES ((size_t)256 << 20)

typedef struct {
    svg_tree *tree;
    XML_Parser parser;
    const char *file_name;
    warning_list *warnings;
    const listener *hears;
    svg_element *open, *last_closed;
    GString *style_text;
    size_t depth, nesting_entities, bytes_left;
    bool lacks_namespace; /* the root has none, so elements without one are taken as SVG */
    io_status status;
} tree_builder;

static size_t line_of(const tree_builder *b) {
    return XML_GetCurrentLineNumber(b->parser);
}

static void refuse(tree_builder *b, ab_diagnostic_code code, const char *cause) {
    if (b->status == IO_DONE)
        b->status = tell_error(b->hears, code, "%s:%zu: %s", b->file_name, line_of(b), cause);
    XML_StopParser(b->parser, XML_FALSE);
}

static const char *local_name(const tree_builder *b, const char *name) {
    if (g_str_has_prefix(name, SVG_NAMESPACE))
        return name + strlen(SVG_NAMESPACE);
    if (strcmp(name, XHTML_NAMESPACE "style") == 0 || strcmp(name, XHTML_NAMESPACE "link") == 0)
        return name + strlen(XHTML_NAMESPACE);
    return b->lacks_namespace && !strchr(name, ' ') ? name : "";
}

static const char *short_name(const char *name) {
    static const char *const known[][2] = {{XLINK_HREF, "xlink:href"},
                                           {INKSCAPE_NAMESPACE "label", "inkscape:label"},
                                           {INKSCAPE_NAMESPACE "groupmode", "inkscape:groupmode"}};
    for (size_t i = 0; i < G_N_ELEMENTS(known) && name[0] == 'h'; i++)
        if (strcmp(name, known[i][0]) == 0)
            return known[i][1];
    return name;
}

static void copy_attributes(svg_tree *tree, svg_element *element, const char **attributes) {
    size_t count = 0;
    element->attributes = g_new(const char *, g_strv_length((char **)attributes) + 1);
    for (; *attributes; attributes += 2) {
        const char *name = short_name(*attributes);
        if (strchr(name, ' '))
            continue;
        element->attributes[count++] = g_string_chunk_insert_const(tree->strings, name);
        element->attributes[count++] = g_string_chunk_insert(tree->strings, attributes[1]);
        element->bytes += (guint32)(strlen(name) + strlen(attributes[1]));
    }
    element->attributes[count] = NULL;
}

static void add_element(tree_builder *b, const char *name, const char **attributes) {
    svg_element *element = g_new0(svg_element, 1);
    element->name = g_string_chunk_insert_const(b->tree->strings, name);
    element->line = (guint32)line_of(b);
    element->parent = b->open;
    copy_attributes(b->tree, element, attributes);
    if (b->last_closed)
        b->last_closed->next = element;
    else if (b->open)
        b->open->first_child = element;
    b->open = element;
    b->last_closed = NULL;
    g_ptr_array_add(b->tree->elements, element);
    const char *id = attribute(element, "id");
    if (id && !g_hash_table_contains(b->tree->by_id, id))
        g_hash_table_insert(b->tree->by_id, (char *)id, element);
}

static bool take_bytes(tree_builder *b, const char *name, const char **attributes) {
    size_t bytes = strlen(name);
    for (; *attributes; attributes++)
        bytes += strlen(*attributes);
    const bool fits = bytes <= b->bytes_left;
    b->bytes_left -= fits ? bytes : 0;
    return fits;
}

static void XMLCALL on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    tree_builder *b = context;
    if (b->depth == 0)
        b->lacks_namespace = !strchr(name, ' ');
    if (++b->depth > MAX_SVG_DEPTH)
        refuse(b, AB_ERROR_LIMIT,
               "elements are nested deeper than the limit of " G_STRINGIFY(MAX_SVG_DEPTH));
    else if (b->depth == 1 && strcmp(local_name(b, name), "svg") != 0)
        refuse(b, AB_ERROR_FORMAT, "the root element is not <svg>");
    else if (b->tree->elements->len == MAX_SVG_ELEMENTS)
        refuse(b, AB_ERROR_LIMIT,
               "there are more elements than the limit of " G_STRINGIFY(MAX_SVG_ELEMENTS));
    else if (!take_bytes(b, name, attributes))
        refuse(b, AB_ERROR_LIMIT,
               "namespaces and default attributes expand past the limit of 256 MiB");
    if (b->status == IO_DONE)
        add_element(b, local_name(b, name), attributes);
}

static void XMLCALL on_end(void *context, const XML_Char *name) {
    (void)name;
    tree_builder *b = context;
    if (b->status != IO_DONE)
        return;
    if (is_named(b->open, "style")) {
        b->open->text = g_string_chunk_insert(b->tree->strings, b->style_text->str);
        g_string_truncate(b->style_text, 0);
    }
    b->last_closed = b->open;
    b->open = b->open->parent;
    b->depth--;
}

static void XMLCALL on_text(void *context, const XML_Char *text, int length) {
    const tree_builder *b = context;
    if (b->open && is_named(b->open, "style"))
        g_string_append_len(b->style_text, text, length);
}

/* Expat expands a chain of entities by recursion, so a long one would exhaust the stack. */
static void XMLCALL on_entity(void *context, const XML_Char *name, int is_parameter,
                              const XML_Char *value, int length, const XML_Char *base,
                              const XML_Char *system_id, const XML_Char *public_id,
                              const XML_Char *notation) {
    (void)name, (void)is_parameter, (void)base, (void)system_id, (void)public_id, (void)notation;
    tree_builder *b = context;
    if (value && memchr(value, '&', (size_t)length) && ++b->nesting_entities > MAX_NESTING_ENTITIES)
        refuse(
            b, AB_ERROR_LIMIT,
            "more entities refer to others than the limit of " G_STRINGIFY(MAX_NESTING_ENTITIES));
}

static int XMLCALL on_external_entity(XML_Parser parser, const XML_Char *context,
                                      const XML_Char *base, const XML_Char *system_id,
                                      const XML_Char *public_id) {
    (void)context, (void)base, (void)public_id;
    const tree_builder *b = XML_GetUserData(parser);
    warn(b->warnings, line_of(b), "an external entity is never opened", system_id);
    return XML_STATUS_OK;
}

static void XMLCALL on_skipped_entity(void *context, const XML_Char *name, int is_parameter) {
    (void)is_parameter;
    const tree_builder *b = context;
    warn(b->warnings, line_of(b), "an entity that the file does not declare is skipped", name);
}

static void XMLCALL on_instruction(void *context, const XML_Char *target, const XML_Char *data) {
    const tree_builder *b = context;
    if (strcmp(target, "xml-stylesheet") == 0)
        warn(b->warnings, line_of(b), "an external style sheet is never opened", data);
}

static void run_parser(tree_builder *b, const GString *text) {
    XML_SetUserData(b->parser, b);
    XML_SetElementHandler(b->parser, on_start, on_end);
    XML_SetCharacterDataHandler(b->parser, on_text);
    XML_SetEntityDeclHandler(b->parser, on_entity);
    XML_SetExternalEntityRefHandler(b->parser, on_external_entity);
    XML_SetSkippedEntityHandler(b->parser, on_skipped_entity);
    XML_SetProcessingInstructionHandler(b->parser, on_instruction);
    /* Expat counts the bytes of attributes twice. */
    XML_SetBillionLaughsAttackProtectionActivationThreshold(
        b->parser, 2 * text->len + (MAX_ENTITY_MEBIBYTES << 20));
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(b->parser, 1);
    if (XML_Parse(b->parser, text->str, (int)text->len, XML_TRUE) == XML_STATUS_OK ||
        b->status != IO_DONE)
        return;
    if (XML_GetErrorCode(b->parser) == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
        refuse(b, AB_ERROR_LIMIT,
               "entities expand past the limit of " G_STRINGIFY(
                   MAX_ENTITY_MEBIBYTES) " MiB more than the file's own size");
    else
        b->status = tell_error(b->hears, AB_ERROR_MALFORMED, "%s:%zu: column %lu: %s", b->file_name,
                               line_of(b), XML_GetCurrentColumnNumber(b->parser) + 1,
                               XML_ErrorString(XML_GetErrorCode(b->parser)));
}

static void free_element(void *item) {
    svg_element *element = item;
    if (element->style)
        g_array_unref(element->style);
    g_free(element->attributes);
    g_free(element);
}

io_status svg_tree_parse(svg_tree *tree, const GString *text, const char *file_name,
                         warning_list *warnings, const listener *hears) {
    *tree = (svg_tree){g_ptr_array_new_with_free_func(free_element),
                       g_hash_table_new(g_str_hash, g_str_equal), g_string_chunk_new(1 << 16)};
    tree_builder b = {.tree = tree,
                      .parser = XML_ParserCreateNS("UTF-8", ' '),
                      .file_name = file_name,
                      .warnings = warnings,
                      .hears = hears,
                      .style_text = g_string_new(NULL),
                      .bytes_left = text->len + MAX_REPEATED_BYTES};
    run_parser(&b, text);
    XML_ParserFree(b.parser);
    g_string_free(b.style_text, TRUE);
    return b.status;
}

void svg_tree_free(svg_tree *tree) {
    g_ptr_array_free(tree->elements, TRUE);
    g_hash_table_destroy(tree->by_id);
    g_string_chunk_free(tree->strings);
}

const char *attribute(const svg_element *element, const char *name) {
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (strcmp(*pair, name) == 0)
            return pair[1];
    return NULL;
}

const char *reference_of(const svg_element *use) {
    const char *plain = attribute(use, "href");
    return plain ? plain : attribute(use, "xlink:href");
}

svg_element *target_of(const svg_tree *tree, const svg_element *use) {
    const char *reference = reference_of(use);
    if (!reference || reference[strspn(reference, " ")] != '#')
        return NULL;
    const char *id = strchr(reference, '#') + 1;
    svg_element *target = g_hash_table_lookup(tree->by_id, id);
    char *decoded = target ? NULL : g_uri_unescape_string(id, NULL);
    if (decoded)
        target = g_hash_table_lookup(tree->by_id, g_strchomp(decoded));
    g_free(decoded);
    return target;
}
