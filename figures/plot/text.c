#include "figures/plot/text.h"

#include <pango/pangocairo.h>

typedef struct {
    GString *out;
    bool has_tags, in_math;
} translator;

static void put_character(translator *t, gunichar c, bool is_math) {
    const bool is_capital_greek = c >= 0x391 && c <= 0x3a9;
    const bool is_italic = t->has_tags && is_math && g_unichar_isalpha(c) && !is_capital_greek;
    /* Neighbouring letters, and a letter and its accent, share one pair of tags. */
    const bool continues =
        t->has_tags && (is_italic || g_unichar_ismark(c)) && g_str_has_suffix(t->out->str, "</i>");
    if (continues)
        g_string_truncate(t->out, t->out->len - 4);
    else if (is_italic)
        g_string_append(t->out, "<i>");
    if (t->has_tags && (c == '<' || c == '>' || c == '&'))
        g_string_append(t->out, c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
    else
        g_string_append_unichar(t->out, t->has_tags && is_math && c == '-' ? 0x2212 : c);
    if (continues || is_italic)
        g_string_append(t->out, "</i>");
}

static const char *translate_item(translator *t, const char *next);

static const char *translate_script(translator *t, const char *next) {
    const char *tag = *next == '_' ? "sub" : "sup";
    if (t->has_tags)
        g_string_append_printf(t->out, "<%s>", tag);
    else if (*next == '^')
        g_string_append_c(t->out, '^');
    next = translate_item(t, next + 1);
    if (t->has_tags)
        g_string_append_printf(t->out, "</%s>", tag);
    return next;
}

static const char *translate_item(translator *t, const char *next) {
    if (*next == '$') {
        t->in_math = !t->in_math;
        return next + 1;
    }
    if (t->in_math && (*next == '_' || *next == '^') && next[1])
        return translate_script(t, next);
    if (t->in_math && *next == '{') {
        for (next++; *next && *next != '}';)
            next = translate_item(t, next);
        return *next ? next + 1 : next;
    }
    const bool is_escaped = *next == '\\' && next[1];
    next += is_escaped;
    put_character(t, g_utf8_get_char(next), t->in_math && !is_escaped);
    return g_utf8_next_char(next);
}

static char *translate(const char *notation, bool has_tags) {
    translator t = {g_string_new(NULL), has_tags, false};
    while (*notation)
        notation = translate_item(&t, notation);
    return g_string_free(t.out, FALSE);
}

char *notation_to_tags(const char *notation) {
    return translate(notation, true);
}

char *notation_to_plain(const char *notation) {
    return translate(notation, false);
}

char *notation_from_plain(const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *c = valid; *c; c++) {
        if (*c == '$' || *c == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, g_ascii_iscntrl(*c) ? ' ' : *c);
    }
    g_free(valid);
    return g_string_free(out, FALSE);
}

char *notation_of_power(double value, int digits) {
    char text[40];
    g_snprintf(text, sizeof text, "%.*e", digits - 1, value);
    const int length = (int)strcspn(text, "e");
    return text[length] ? g_strdup_printf("$%.*s×10^{%ld}$", length, text,
                                          strtol(text + length + 1, NULL, 10))
                        : g_strdup(text);
}

char *notation_of_number(double value, int digits) {
    char text[40];
    g_snprintf(text, sizeof text, "%.*e", digits - 1, value);
    const double rounded = strtod(text, NULL);
    if (rounded == 0)
        return g_strdup("$0$");
    if (!(fabs(rounded) >= 1e-4 && fabs(rounded) < 1e7))
        return notation_of_power(value, digits);
    const int decimals = digits - 1 - (int)strtol(strchr(text, 'e') + 1, NULL, 10);
    return g_strdup_printf("$%.*f$", MAX(decimals, 0), rounded);
}

/* Unhinted, so that a layout is the same at every resolution and in every format. */
static PangoContext *shared_context(void) {
    static _Thread_local PangoContext *context;
    if (!context) {
        context = pango_font_map_create_context(pango_cairo_font_map_get_default());
        cairo_font_options_t *options = cairo_font_options_create();
        cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
        cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
        cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
        pango_cairo_context_set_font_options(context, options);
        pango_context_set_round_glyph_positions(context, FALSE);
        cairo_font_options_destroy(options);
    }
    return context;
}

/* The scripts that STIX itself asks for are too small to read in a figure. */
static void set_script(GString *markup, const char *tag, double rise, double size) {
    char from[8];
    char to[64];
    g_snprintf(from, sizeof from, "<%s>", tag);
    g_snprintf(to, sizeof to, "<span font=\"%.2fpx\" rise=\"%.0f\">", 0.72 * size,
               rise * PANGO_SCALE);
    g_string_replace(markup, from, to, 0);
    g_snprintf(from, sizeof from, "</%s>", tag);
    g_string_replace(markup, from, "</span>", 0);
}

static PangoLayout *lay_out(const char *notation, double size) {
    PangoLayout *layout = pango_layout_new(shared_context());
    PangoFontDescription *font = pango_font_description_from_string("STIX,serif");
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    char *tags = notation_to_tags(notation);
    GString *markup = g_string_new(tags);
    set_script(markup, "sub", -0.2 * size, size);
    set_script(markup, "sup", 0.38 * size, size);
    pango_layout_set_markup(layout, markup->str, -1);
    g_string_free(markup, TRUE);
    g_free(tags);
    return layout;
}

/* The height ignores scripts, so that labels in a row share their baseline. */
static ab_point box_of(PangoLayout *layout, double size) {
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    return xy((double)width / PANGO_SCALE, size);
}

ab_point text_size(const char *notation, double size) {
    PangoLayout *layout = lay_out(notation, size);
    const ab_point box = box_of(layout, size);
    g_object_unref(layout);
    return box;
}

static void set_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor,
                     void (*put)(cairo_t *, PangoLayoutLine *)) {
    PangoLayout *layout = lay_out(notation, size);
    const ab_point box = box_of(layout, size);
    cairo_move_to(cr, at.x - anchor.x * box.x, at.y - anchor.y * box.y + 0.8 * size);
    put(cr, pango_layout_get_line_readonly(layout, 0));
    g_object_unref(layout);
}

void show_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor) {
    set_text(cr, notation, size, at, anchor, pango_cairo_show_layout_line);
    cairo_new_path(cr);
}

void trace_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor) {
    set_text(cr, notation, size, at, anchor, pango_cairo_layout_line_path);
}
