#include "formats/svg/structure.h"

#include "lib/core/vector.h"

#define LANGUAGE "en"

static const char *const descriptions[] = {"",
                                           "title",
                                           "desc",
                                           "metadata",
                                           "style",
                                           "script",
                                           "animate",
                                           "set",
                                           "animateTransform",
                                           "animateMotion",
                                           "animateColor",
                                           NULL};
static const char *const definitions[] = {
    "defs",           "symbol",         "clipPath",      "mask",   "marker", "pattern",
    "linearGradient", "radialGradient", "stop",          "filter", "view",   "link",
    "font",           "font-face",      "color-profile", "cursor", NULL};

element_role role_of(const svg_element *element, const svg_element *parent) {
    static const struct {
        const char *name;
        element_role role;
    } roles[] = {{"path", ROLE_SHAPE},     {"g", ROLE_GROUP},        {"use", ROLE_USE},
                 {"rect", ROLE_SHAPE},     {"circle", ROLE_SHAPE},   {"ellipse", ROLE_SHAPE},
                 {"line", ROLE_SHAPE},     {"polyline", ROLE_SHAPE}, {"polygon", ROLE_SHAPE},
                 {"a", ROLE_GROUP},        {"switch", ROLE_SWITCH},  {"svg", ROLE_VIEWPORT},
                 {"text", ROLE_UNREAD},    {"image", ROLE_UNREAD},   {"foreignObject", ROLE_UNREAD},
                 {"flowRoot", ROLE_UNREAD}};
    for (size_t i = 0; i < COUNT(roles); i++)
        if (element->name[0] == roles[i].name[0] && is_named(element, roles[i].name))
            return roles[i].role;
    if (is_named(element, "symbol") && parent && is_named(parent, "use"))
        return ROLE_VIEWPORT;
    return g_strv_contains(descriptions, element->name) ||
                   g_strv_contains(definitions, element->name)
               ? ROLE_NONE
               : ROLE_UNKNOWN;
}

static bool lists_our_language(const char *list) {
    for (const char *tag = list; *tag; tag += strcspn(tag, ","), tag += *tag == ',') {
        tag = skip_blanks(tag);
        if (g_ascii_strncasecmp(tag, LANGUAGE, strlen(LANGUAGE)) == 0 &&
            strchr("-, ", tag[strlen(LANGUAGE)]))
            return true;
    }
    return false;
}

/* Browsers take every requiredFeatures as met, and know no extension but these two. */
static bool meets_conditions(const svg_element *element) {
    const char *languages = attribute(element, "systemLanguage");
    const char *extensions = attribute(element, "requiredExtensions");
    return (!languages || lists_our_language(languages)) &&
           (!extensions || is_word(extensions, "http://www.w3.org/1999/xhtml") ||
            is_word(extensions, "http://www.w3.org/1998/Math/MathML"));
}

static void note_about(const styled_element *e, ab_diagnostic_code code, const char *text) {
    count_diagnostic(&e->scene->warnings, code, e->element->line, text, NULL);
}

static void tell_of_styles(const styled_element *e) {
    const char *const *values = e->style.values;
    if (values[NOT_UNDERSTOOD])
        warn_about(e, "a style is invalid or not understood, and is ignored",
                   values[NOT_UNDERSTOOD]);
    if (is_word(values[DISPLAY], "contents") || (values[DISPLAY] && strpbrk(values[DISPLAY], "(/")))
        warn_of_value(e, "display", values[DISPLAY]);
    if (values[CLIPPING] && !is_word(values[CLIPPING], "none"))
        note_about(e, AB_NOTE_NOT_APPLIED, "clipping and masks are not applied");
    if (values[MARKERS] && !is_word(values[MARKERS], "none"))
        note_about(e, AB_NOTE_NOT_APPLIED, "markers are not drawn");
}

bool is_drawn(const styled_element *e) {
    const element_role role = role_of(e->element, e->parent ? e->parent->element : NULL);
    if (role == ROLE_NONE)
        return false;
    if (is_word(e->style.values[DISPLAY], "none") || !meets_conditions(e->element) ||
        (role == ROLE_SHAPE && !e->is_visible)) {
        note_about(e, AB_NOTE_HIDDEN, "a hidden element is not counted");
        return false;
    }
    if (role == ROLE_UNKNOWN) {
        warn_about(e, "an element that is not known is skipped", e->element->name);
    } else if (role == ROLE_UNREAD) {
        char kind[80];
        g_snprintf(kind, sizeof kind, "<%s> is skipped; convert it to paths first",
                   e->element->name);
        warn_about(e, kind, NULL);
    } else {
        tell_of_styles(e);
        return true;
    }
    return false;
}

static svg_element *chosen_branch(const svg_element *element) {
    svg_element *child = element->first_child;
    while (child && (g_strv_contains(descriptions, child->name) || !meets_conditions(child)))
        child = child->next;
    return child;
}

static svg_element *checked_target(const styled_element *e) {
    svg_element *target = target_of(&e->scene->tree, e->element);
    const char *reference = reference_of(e->element);
    if (target && target->times_open == 0)
        return target;
    if (target)
        warn_about(e, "a <use> is skipped, because it leads back to itself", reference);
    else if (reference && *skip_blanks(reference) != '#')
        warn_about(e, "a <use> is skipped, because other files are never opened", reference);
    else
        warn_about(e, "a <use> is skipped, because it refers to nothing", reference);
    return NULL;
}

svg_element *first_drawn_child(const styled_element *e) {
    if (is_named(e->element, "use"))
        return checked_target(e);
    return is_named(e->element, "switch") ? chosen_branch(e->element) : e->element->first_child;
}

svg_element *next_drawn_child(const styled_element *e, const svg_element *child) {
    return is_named(e->element, "use") || is_named(e->element, "switch") ? NULL : child->next;
}

typedef struct {
    const svg_tree *tree;
    size_t elements, bytes;
    const char *excess;
} rehearsal;

/* Hidden elements and every branch of a switch count too. */
static void rehearse(rehearsal *r, svg_element *element, const svg_element *parent, size_t depth) {
    const element_role role = role_of(element, parent);
    r->bytes += element->bytes;
    if (++r->elements > MAX_DRAWN_ELEMENTS)
        r->excess = "<use> expands past the limit of " G_STRINGIFY(MAX_DRAWN_ELEMENTS) " elements";
    if (r->bytes >> 20 >= MAX_DRAWN_MEBIBYTES)
        r->excess = "<use> expands past the limit of " G_STRINGIFY(MAX_DRAWN_MEBIBYTES) " MiB";
    if (depth > MAX_SVG_DEPTH)
        r->excess = "<use> is nested deeper than the limit of " G_STRINGIFY(MAX_SVG_DEPTH);
    const bool holds_children = role == ROLE_GROUP || role == ROLE_SWITCH || role == ROLE_VIEWPORT;
    svg_element *target = role == ROLE_USE && !r->excess ? target_of(r->tree, element) : NULL;
    element->times_open++;
    if (target && target->times_open == 0)
        rehearse(r, target, element, depth + 1);
    for (svg_element *child = element->first_child; holds_children && child && !r->excess;
         child = child->next)
        rehearse(r, child, element, depth + 1);
    element->times_open--;
}

const char *find_excess(const svg_tree *tree) {
    rehearsal r = {.tree = tree};
    rehearse(&r, tree->elements->pdata[0], NULL, 1);
    return r.excess;
}

static bool animates_geometry(const svg_element *element) {
    static const char *const attributes[] = {
        "points", "x1",         "y1",    "x2", "y2", "viewBox", "preserveAspectRatio",
        "href",   "xlink:href", "class", NULL};
    const char *name = is_named(element, "animate") || is_named(element, "set")
                           ? attribute(element, "attributeName")
                           : NULL;
    return is_named(element, "animateTransform") || is_named(element, "animateMotion") ||
           (name && (property_of_attribute(name) < CLIPPING || g_strv_contains(attributes, name)));
}

void warn_of_changes(svg_scene *scene) {
    for (guint i = 0; i < scene->tree.elements->len; i++) {
        const svg_element *element = scene->tree.elements->pdata[i];
        if (is_named(element, "script") || attribute(element, "onload"))
            warn(&scene->warnings, element->line, "a script is not run", NULL);
        if (animates_geometry(element))
            warn(&scene->warnings, element->line, "an animation is not applied", NULL);
    }
}
