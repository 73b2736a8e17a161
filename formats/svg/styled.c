#include "formats/svg/styled.h"

#include "formats/svg/sheet.h"
#include "lib/core/vector.h"

enum {
    LONG_VALUE = 512
};

void warn_about(const styled_element *e, const char *kind, const char *detail) {
    warn(&e->scene->warnings, e->element->line, kind, detail);
}

void warn_of_value(const styled_element *e, const char *name, const char *value) {
    char kind[96];
    g_snprintf(kind, sizeof kind, "a value of %s is invalid or not understood, and is ignored",
               name);
    warn_about(e, kind, value);
}

bool check_resolved(const styled_element *e, length_basis basis, double result, const char *text) {
    if (isnan(result))
        warn_about(e,
                   "an element is skipped, because a length is relative to a viewport or a font of "
                   "unknown size",
                   text);
    else if (basis.has_guessed)
        warn_about(e,
                   "a unit depends on a font's metrics or the page around the drawing, and its "
                   "size is estimated",
                   text);
    return !isnan(result);
}

static double resolve_text(const styled_element *e, const char *name, const char *text,
                           length_rule rule) {
    css_length length;
    if (!text || !*skip_blanks(text) || is_word(text, "auto"))
        return rule.fallback;
    if (!parse_length(text, &length) || (rule.is_size && length.number < 0)) {
        warn_of_value(e, name, text);
        return rule.fallback;
    }
    const ab_point box = e->viewport;
    const double whole = rule.axis == ALONG_X   ? box.x
                         : rule.axis == ALONG_Y ? box.y
                                                : sqrt(dot(box, box) / 2);
    length_basis basis = e->basis;
    const double resolved = resolve_length(length, &basis, whole);
    check_resolved(e, basis, resolved, text);
    return resolved;
}

double length_of_property(const styled_element *e, css_property property, length_rule rule) {
    return resolve_text(e, property_name(property), e->style.values[property], rule);
}

double length_of_attribute(const styled_element *e, const char *name, length_rule rule) {
    return resolve_text(e, name, attribute(e->element, name), rule);
}

/* Selectors do not see out of the copy that a use makes. */
static void offer_declarations(styled_element *e) {
    svg_element *element = e->element;
    for (const char **pair = element->attributes; *pair; pair += 2) {
        const css_property property = property_of_attribute(*pair);
        if (property != PROPERTY_COUNT)
            e->style.values[property] = pair[1];
    }
    const bool starts_afresh = !e->parent || is_named(e->parent->element, "use");
    e->scene->steps +=
        rules_match(e->scene->rules, element,
                    starts_afresh ? &(open_selectors){NULL, NULL} : &e->parent->selectors,
                    &e->selectors, &e->style);
    if (!element->style && attribute(element, "style"))
        element->style = read_style_attribute(attribute(element, "style"), e->scene->tree.strings);
    for (guint i = 0; element->style && i < element->style->len; i++)
        offer(&e->style, g_array_index(element->style, declaration, i), INLINE_RANK);
}

/* Leaves NULL where the value is the initial one or, for a property that is inherited, the
 * parent's. */
static void resolve_keywords(styled_element *e, css_property p) {
    const char *value = e->style.values[p];
    const bool is_inherited = p == VISIBILITY || p == FONT_SIZE;
    if (is_word(value, "inherit") && !is_inherited && e->parent) {
        e->style.values[p] = e->parent->style.values[p];
        e->style.ranks[p] = e->parent->style.ranks[p];
    } else if (is_word(value, "initial") && is_inherited) {
        e->style.values[p] = p == VISIBILITY ? "visible" : "medium";
    } else if (is_word(value, "inherit") || is_word(value, "initial") || is_word(value, "unset") ||
               is_word(value, "revert")) {
        e->style.values[p] = NULL;
    }
    /* A sheet can give one long value to every element, and each reads it again. */
    if (e->style.values[p] && (e->style.ranks[p] > 0 || e->style.values[p] != value)) {
        const size_t length = strlen(e->style.values[p]);
        e->scene->steps += length < LONG_VALUE ? length / 4 : 4 * length;
    }
}

/* NaN if it is not understood, which is reported only if a length needs it. */
static double font_size_of(const char *text, length_basis *inherited) {
    static const struct {
        const char *name;
        double size;
    } words[] = {{"xx-small", 9}, {"x-small", 10}, {"small", 13},    {"medium", 16},
                 {"large", 18},   {"x-large", 24}, {"xx-large", 32}, {"xxx-large", 48}};
    css_length length;
    if (!text)
        return inherited->font_size;
    if (parse_length(text, &length))
        return length.number < 0 ? inherited->font_size
                                 : resolve_length(length, inherited, inherited->font_size);
    for (size_t i = 0; i < COUNT(words); i++)
        if (is_word(text, words[i].name))
            return words[i].size;
    return inherited->font_size * (is_word(text, "larger")    ? 1.2
                                   : is_word(text, "smaller") ? 1 / 1.2
                                                              : NAN);
}

static void inherit(styled_element *e) {
    const char *visibility = e->style.values[VISIBILITY];
    e->basis = e->parent
                   ? e->parent->basis
                   : (length_basis){MEDIUM_FONT_SIZE, MEDIUM_FONT_SIZE, NO_POINT, false, false};
    e->basis.font_size = font_size_of(e->style.values[FONT_SIZE], &e->basis);
    e->basis.is_font_guessed = e->basis.is_font_guessed || e->basis.has_guessed;
    e->basis.has_guessed = false;
    if (!e->parent)
        e->basis.root_font_size = e->basis.font_size;
    e->viewport = e->parent ? e->parent->inner_viewport : NO_POINT;
    e->inner_viewport = e->viewport;
    e->is_visible = !e->parent || e->parent->is_visible;
    if (is_word(visibility, "visible") || is_word(visibility, "hidden") ||
        is_word(visibility, "collapse"))
        e->is_visible = is_word(visibility, "visible");
    else if (visibility)
        warn_of_value(e, "visibility", visibility);
}

void open_element(styled_element *e, svg_scene *scene, const styled_element *parent,
                  svg_element *element) {
    *e = (styled_element){.scene = scene, .parent = parent, .element = element};
    element->times_open++;
    offer_declarations(e);
    for (css_property p = 0; p < PROPERTY_COUNT; p++)
        if (e->style.values[p])
            resolve_keywords(e, p);
    inherit(e);
}

void close_element(styled_element *e) {
    e->element->times_open--;
    open_selectors_free(&e->selectors);
}
