#include "formats/svg/sheet.h"

#include "formats/svg/lengths.h"

enum {
    MAX_NESTING = 16
};

/* Past a string, an escape, an unquoted address or a single byte. */
static const char *after_token(const char *text) {
    if (*text == '\\' && text[1])
        return text + 2;
    if (g_ascii_strncasecmp(text, "url(", 4) == 0 && !strchr("\"'", *skip_blanks(text + 4)))
        return text + strcspn(text, ")") + (text[strcspn(text, ")")] != '\0');
    if (*text != '"' && *text != '\'')
        return text + 1;
    const char *end = text + 1;
    while (*end && *end != *text && *end != '\n')
        end += *end == '\\' && end[1] ? 2 : 1;
    return end + (*end == *text);
}

/* Free with g_free. */
static char *without_comments(const char *text) {
    GString *kept = g_string_new(NULL);
    while (*text) {
        const bool is_comment = text[0] == '/' && text[1] == '*';
        const char *end = is_comment ? text + 2 : after_token(text);
        while (is_comment && *end && !(end[0] == '*' && end[1] == '/'))
            end++;
        if (!is_comment)
            g_string_append_len(kept, text, end - text);
        text = is_comment && *end ? end + 2 : end;
    }
    return g_string_free(kept, FALSE);
}

/* Ends the text at the first of these bytes that is outside strings and brackets, and moves past
 * it. Returns that byte, or 0 at the end. */
static char cut_at(char **text, const char *stops) {
    char *at = *text;
    for (size_t depth = 0; *at && (depth > 0 || !strchr(stops, *at)); at += after_token(at) - at) {
        if (strchr("([{", *at))
            depth++;
        else if (depth > 0 && strchr(")]}", *at))
            depth--;
    }
    const char stop = *at;
    *at = '\0';
    *text = at + (stop != '\0');
    return stop;
}

static bool take_importance(char *value) {
    char *mark = strrchr(value, '!');
    if (!mark || !is_word(mark + 1, "important"))
        return false;
    *mark = '\0';
    return true;
}

static bool parse_declaration(char *text, GStringChunk *strings, declaration *made) {
    char *name = text;
    if (!g_str_has_prefix(skip_blanks(text), "--") && strchr(text, '{') && !strpbrk(text, "\"'")) {
        *made = (declaration){NOT_UNDERSTOOD, "a nested rule", 0};
        return true;
    }
    if (!cut_at(&text, ":"))
        return false;
    for (char *c = name; *c; c++)
        *c = g_ascii_tolower(*c);
    const bool is_important = take_importance(text);
    if (!make_declaration(g_strstrip(name), g_strstrip(text), strings, made))
        return false;
    made->rank = is_important ? IMPORTANT_RANK : 0;
    return true;
}

/* `order` counts the declarations so far. */
static cascade parse_declarations(char *text, bool is_in_sheet, GStringChunk *strings,
                                  guint32 *order) {
    cascade winners = {{NULL}, {0}};
    while (*text) {
        char *one = text;
        declaration made;
        cut_at(&text, ";");
        if (!parse_declaration(one, strings, &made))
            continue;
        if (is_in_sheet && lacks_unit(made))
            made = (declaration){NOT_UNDERSTOOD, "a size without a unit", 0};
        offer(&winners, made, ++*order);
    }
    return winners;
}

GArray *read_style_attribute(const char *text, GStringChunk *strings) {
    char *plain = without_comments(text);
    const cascade winners = parse_declarations(plain, false, strings, &(guint32){0});
    GArray *declarations = g_array_new(FALSE, FALSE, sizeof(declaration));
    for (css_property p = 0; p < PROPERTY_COUNT; p++)
        if (winners.values[p])
            g_array_append_vals(declarations,
                                &(declaration){p, winners.values[p], winners.ranks[p]}, 1);
    g_free(plain);
    return declarations;
}

typedef struct {
    rule_index *rules;
    GStringChunk *strings;
    warning_list *warnings;
    size_t line;
    guint32 order;
} sheet_reader;

static bool decides_geometry(const cascade *declarations) {
    for (css_property p = 0; p < PROPERTY_COUNT; p++)
        if (declarations->values[p] && p != CLIPPING && p != MARKERS)
            return true;
    return false;
}

/* `doubt` is a condition that the rule stands under, and that we cannot judge; or NULL. */
static void read_rule(sheet_reader *r, char *selectors, char *block, const char *doubt) {
    const guint32 before = r->order;
    const cascade declarations = parse_declarations(block, true, r->strings, &r->order);
    if (doubt && decides_geometry(&declarations))
        warn(r->warnings, r->line,
             "a style rule is skipped, because its condition is not understood", doubt);
    while (*selectors && !doubt && r->order > before) {
        char *selector = selectors;
        cut_at(&selectors, ",");
        if (!rules_add(r->rules, selector, &declarations) && decides_geometry(&declarations))
            warn(r->warnings, r->line,
                 "a style rule is skipped, because its selector is not understood",
                 g_strstrip(selector));
    }
}

typedef enum {
    NEVER,
    PERHAPS,
    ALWAYS
} likelihood;

/* For a screen. */
static likelihood judge_media(const char *queries) {
    likelihood best = *skip_blanks(queries) ? NEVER : ALWAYS;
    for (const char *at = queries; *at; at += strcspn(at, ","), at += *at == ',') {
        at = skip_blanks(at);
        scan_word(&at, "only");
        const bool is_screen = scan_word(&at, "screen") || scan_word(&at, "all");
        if (is_screen && (!*at || *at == ','))
            best = ALWAYS;
        else if (best == NEVER && !scan_word(&at, "print"))
            best = PERHAPS;
    }
    return best;
}

static void read_rules(sheet_reader *r, char *text, const char *doubt, int depth);

static void read_at_rule(sheet_reader *r, const char *prelude, char *block, const char *doubt,
                         int depth) {
    const char *rest = prelude;
    if (scan_word(&rest, "@import"))
        warn(r->warnings, r->line, "an external style sheet is never opened", prelude);
    if (!block || scan_word(&rest, "@font-face") || scan_word(&rest, "@page") ||
        strstr(prelude, "keyframes"))
        return;
    const likelihood applies = scan_word(&rest, "@media") ? judge_media(rest) : PERHAPS;
    if (depth == MAX_NESTING)
        warn(r->warnings, r->line, "style rules that are nested too deeply are skipped", NULL);
    else if (applies != NEVER)
        read_rules(r, block, applies == PERHAPS ? prelude : doubt, depth + 1);
}

static char *skip_sheet_blanks(char *text) {
    while (g_ascii_isspace(*text) || strncmp(text, "<!--", 4) == 0 || strncmp(text, "-->", 3) == 0)
        text += *text == '<' ? 4 : *text == '-' ? 3 : 1;
    return text;
}

static void read_rules(sheet_reader *r, char *text, const char *doubt, int depth) {
    for (text = skip_sheet_blanks(text); *text; text = skip_sheet_blanks(text)) {
        char *prelude = text;
        char *block = cut_at(&text, *prelude == '@' ? ";{" : "{") == '{' ? text : NULL;
        if (block)
            cut_at(&text, "}");
        if (*prelude == '@')
            read_at_rule(r, g_strchomp(prelude), block, doubt, depth);
        else if (block)
            read_rule(r, prelude, block, doubt);
    }
}

static void read_sheet(sheet_reader *r, const svg_element *style) {
    const char *type = attribute(style, "type");
    const char *media = attribute(style, "media");
    const likelihood applies = media ? judge_media(media) : ALWAYS;
    if ((type && *type && g_ascii_strcasecmp(type, "text/css") != 0) || applies == NEVER)
        return;
    char *plain = without_comments(style->text);
    r->line = style->line;
    read_rules(r, plain, applies == PERHAPS ? media : NULL, 0);
    g_free(plain);
}

rule_index *read_style_sheets(const svg_tree *tree, warning_list *warnings) {
    sheet_reader r = {rules_new(), tree->strings, warnings, 0, 0};
    for (guint i = 0; i < tree->elements->len; i++) {
        const svg_element *element = tree->elements->pdata[i];
        if (is_named(element, "style"))
            read_sheet(&r, element);
        else if (is_named(element, "link") && is_word(attribute(element, "rel"), "stylesheet"))
            warn(warnings, element->line, "an external style sheet is never opened",
                 attribute(element, "href"));
    }
    return r.rules;
}
