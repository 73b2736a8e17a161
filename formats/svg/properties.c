#include "formats/svg/properties.h"

#include "formats/svg/css_transform.h"

#include <arcbend/path.h>

static bool is_one_of(const char *value, const char *const *words) {
    while (*words && !is_word(value, *words))
        words++;
    return *words != NULL;
}

static bool is_anything(const char *value) {
    (void)value;
    return true;
}

static bool is_display(const char *value) {
    static const char *const words[] = {"none",       "inline",      "block", "inline-block",
                                        "flex",       "inline-flex", "grid",  "inline-grid",
                                        "flow-root",  "list-item",   "table", "inline-table",
                                        "table-cell", "table-row",   NULL};
    return is_one_of(value, words);
}

static bool is_visibility(const char *value) {
    return is_one_of(value, (const char *const[]){"visible", "hidden", "collapse", NULL});
}

static bool is_transform(const char *value) {
    return parse_css_transform(value, &(length_basis){0}, xy(0, 0), &(ab_affine){0});
}

static bool is_origin(const char *value) {
    return parse_transform_origin(value, &(length_basis){0}, xy(0, 0), &(ab_point){0});
}

static bool is_box(const char *value) {
    return is_one_of(value, (const char *const[]){"view-box", "fill-box", "content-box",
                                                  "stroke-box", "border-box", NULL});
}

static bool is_coordinate(const char *value) {
    return parse_length(value, &(css_length){0});
}

static bool is_size(const char *value) {
    css_length length;
    return parse_length(value, &length) && length.number >= 0;
}

static bool is_size_or_auto(const char *value) {
    return is_word(value, "auto") || is_size(value);
}

static const struct {
    const char *name;
    bool (*is_valid)(const char *value);
} properties[] = {[DISPLAY] = {"display", is_display},
                  [VISIBILITY] = {"visibility", is_visibility},
                  [FONT_SIZE] = {"font-size", is_anything},
                  [TRANSFORM] = {"transform", is_transform},
                  [TRANSFORM_ORIGIN] = {"transform-origin", is_origin},
                  [TRANSFORM_BOX] = {"transform-box", is_box},
                  [SHAPE_X] = {"x", is_coordinate},
                  [SHAPE_Y] = {"y", is_coordinate},
                  [SHAPE_WIDTH] = {"width", is_size_or_auto},
                  [SHAPE_HEIGHT] = {"height", is_size_or_auto},
                  [SHAPE_CX] = {"cx", is_coordinate},
                  [SHAPE_CY] = {"cy", is_coordinate},
                  [SHAPE_R] = {"r", is_size},
                  [SHAPE_RX] = {"rx", is_size_or_auto},
                  [SHAPE_RY] = {"ry", is_size_or_auto},
                  [SHAPE_D] = {"d", NULL},
                  [CLIPPING] = {"clip-path", is_anything},
                  [MARKERS] = {"marker", is_anything}};

const char *property_name(css_property property) {
    return properties[property].name;
}

static css_property find_property(const char *name) {
    for (css_property p = 0; p < COUNT(properties); p++)
        if (name[0] == properties[p].name[0] && strcmp(name, properties[p].name) == 0)
            return p;
    if (strcmp(name, "mask") == 0)
        return CLIPPING;
    return g_str_has_prefix(name, "marker-") ? MARKERS : PROPERTY_COUNT;
}

css_property property_of_attribute(const char *name) {
    const css_property property = find_property(name);
    return property == TRANSFORM_BOX ? PROPERTY_COUNT : property;
}

static bool is_global_keyword(const char *value) {
    return is_one_of(value, (const char *const[]){"inherit", "initial", "unset", "revert", NULL});
}

static bool pass_segment(ab_segment segment, bool starts, void *context) {
    (void)segment, (void)starts, (void)context;
    return true;
}

/* The data inside path("..."), or NULL. */
static const char *unwrap_path(const char *value, GStringChunk *strings) {
    if (is_word(value, "none"))
        return "";
    if (!scan_word(&value, "path") || *value != '(')
        return NULL;
    const char *quote = skip_blanks(value + 1);
    const char *end = *quote == '"' || *quote == '\'' ? strchr(quote + 1, *quote) : NULL;
    if (!end || strcmp(skip_blanks(end + 1), ")") != 0)
        return NULL;
    char *data =
        g_strdelimit(g_string_chunk_insert_len(strings, quote + 1, end - quote - 1), "\\", ' ');
    return ab_path_read(data, pass_segment, NULL).cause ? NULL : data;
}

/* In the shorthand the size is the first word that has a unit, and a line height may follow it. A
 * size that is not found there is left to be reported if a length needs it. */
static const char *size_in_font(const char *value, GStringChunk *strings) {
    for (const char *word = value; *word; word = skip_blanks(word + strcspn(word, " \t\r\n"))) {
        const char *end = word;
        css_length length;
        if (scan_length(&end, &length) && has_unit(length))
            return g_string_chunk_insert_len(strings, word, end - word);
    }
    return g_string_chunk_insert(strings, value);
}

static bool moves_geometry(const char *name, const char *value) {
    static const char *const names[] = {"translate",
                                        "rotate",
                                        "scale",
                                        "offset",
                                        "offset-path",
                                        "zoom",
                                        "all",
                                        "animation",
                                        "animation-name",
                                        "-webkit-transform",
                                        "perspective",
                                        "inline-size",
                                        "block-size",
                                        "content-visibility",
                                        NULL};
    const bool is_idle = is_one_of(value, (const char *const[]){"none", "auto", "visible", NULL});
    return strchr(name, '\\') || (g_strv_contains(names, name) && !is_idle);
}

/* NULL if it is not understood. */
static const char *keep_value(css_property property, const char *value, GStringChunk *strings) {
    if (property == SHAPE_D && !is_global_keyword(value))
        return unwrap_path(value, strings);
    const bool is_kept = is_global_keyword(value) || properties[property].is_valid(value);
    return is_kept ? g_string_chunk_insert(strings, value) : NULL;
}

bool make_declaration(const char *name, const char *value, GStringChunk *strings,
                      declaration *made) {
    if (strcmp(name, "font") == 0) {
        *made = (declaration){FONT_SIZE, size_in_font(value, strings), 0};
        return true;
    }
    const css_property property = find_property(name);
    if (property == PROPERTY_COUNT && !moves_geometry(name, value))
        return false;
    *made = (declaration){
        property, property == PROPERTY_COUNT ? NULL : keep_value(property, value, strings), 0};
    if (!made->value) {
        char *whole = g_strconcat(name, ": ", value, NULL);
        *made = (declaration){NOT_UNDERSTOOD, g_string_chunk_insert(strings, whole), 0};
        g_free(whole);
    }
    return true;
}

bool lacks_unit(declaration d) {
    css_length length;
    return (d.property == SHAPE_WIDTH || d.property == SHAPE_HEIGHT || d.property == FONT_SIZE) &&
           parse_length(d.value, &length) && !has_unit(length) && length.number != 0;
}
