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
    if (t->in_math && *next == '@' && g_ascii_isalpha(next[1])) {
        g_string_append_printf(t->out, t->has_tags ? "<b>%c</b>" : "%c", next[1]);
        return next + 2;
    }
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

/* The symbols that the tables use. */
static const char *latex_command(gunichar c) {
    static const struct {
        gunichar symbol;
        const char *command;
    } commands[] = {{0x3b2, "\\beta "}, {0x3b3, "\\gamma "},      {0x3bb, "\\lambda "},
                    {0x3bc, "\\mu "},   {0x2112, "\\mathcal{L}"}, {0xd7, "\\times "},
                    {0x2032, "{}'"},    {0x2033, "{}''"},         {0x2020, "\\dagger "},
                    {'*', "^{*}"}};
    for (size_t i = 0; i < COUNT(commands); i++)
        if (commands[i].symbol == c)
            return commands[i].command;
    return NULL;
}

char *notation_to_latex(const char *notation) {
    GString *out = g_string_new(NULL);
    bool in_math = false;
    for (const char *next = notation; *next; next = g_utf8_next_char(next)) {
        const gunichar c = g_utf8_get_char(next);
        const char *command = in_math ? latex_command(c) : NULL;
        in_math ^= c == '$';
        if (command && g_utf8_get_char(g_utf8_next_char(next)) == 0x302)
            g_string_append_printf(out, "\\hat{%s}", command);
        else if (command)
            g_string_append(out, command);
        else if (c == '%' || c == '&' || c == '#' || (c == '_' && !in_math))
            g_string_append_printf(out, "\\%c", (char)c);
        else if (c != 0x302)
            g_string_append_unichar(out, c);
    }
    return g_string_free(out, FALSE);
}

char *notation_from_plain(const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *c = valid; *c; c++) {
        if (*c == '$' || *c == '\\' || *c == '_')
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

short_number fraction_of(double value) {
    short_number out;
    const double inverse = round(1 / value);
    if (inverse >= 3 && inverse < 1e3 && value == 1 / inverse)
        g_snprintf(out.text, sizeof out.text, "1/%g", inverse);
    else
        g_snprintf(out.text, sizeof out.text, "%g", value);
    return out;
}

/* STIX stays behind a chosen typeface, for the symbols that it lacks. */
static char families[256] = "STIX,serif";

bool use_typeface(const char *family) {
    PangoFontFamily **installed = NULL;
    int count = 0;
    bool is_installed = false;
    pango_font_map_list_families(pango_cairo_font_map_get_default(), &installed, &count);
    for (int i = 0; i < count && !is_installed; i++)
        is_installed = g_ascii_strcasecmp(pango_font_family_get_name(installed[i]), family) == 0;
    g_free(installed);
    if (is_installed)
        g_snprintf(families, sizeof families, "%s,STIX,serif", family);
    return is_installed;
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
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, families);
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

/* The end of the word that starts here. A formula is one word. */
static const char *end_of_word(const char *next) {
    for (bool in_math = false; *next && (in_math || !strchr(" \n", *next)); next++) {
        in_math ^= *next == '$';
        next += *next == '\\' && next[1];
    }
    return next;
}

static bool fits_width(const char *start, const char *end, double size, double width) {
    char *line = g_strndup(start, (size_t)(end - start));
    const bool fits = text_size(line, size).x <= width;
    g_free(line);
    return fits;
}

char **wrap_text(const char *notation, double size, double width) {
    GPtrArray *lines = g_ptr_array_new();
    for (const char *start = notation; *start;) {
        const char *end = start + strcspn(start, "\n");
        if (!fits_width(start, end, size, width))
            end = end_of_word(start);
        while (*end == ' ' && fits_width(start, end_of_word(end + strspn(end, " ")), size, width))
            end = end_of_word(end + strspn(end, " "));
        g_ptr_array_add(lines, g_strndup(start, (size_t)(end - start)));
        start = end + strspn(end, " \n");
    }
    g_ptr_array_add(lines, NULL);
    return (char **)g_ptr_array_free(lines, FALSE);
}

static ab_box set_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor,
                       void (*put)(cairo_t *, PangoLayoutLine *)) {
    PangoLayout *layout = lay_out(notation, size);
    const ab_point box = box_of(layout, size);
    const ab_point corner = {at.x - anchor.x * box.x, at.y - anchor.y * box.y};
    cairo_move_to(cr, corner.x, corner.y + 0.8 * size);
    put(cr, pango_layout_get_line_readonly(layout, 0));
    g_object_unref(layout);
    return (ab_box){corner, plus(corner, box)};
}

ab_box show_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor) {
    const ab_box box = set_text(cr, notation, size, at, anchor, pango_cairo_show_layout_line);
    cairo_new_path(cr);
    return box;
}

void trace_text(cairo_t *cr, const char *notation, double size, ab_point at, ab_point anchor) {
    set_text(cr, notation, size, at, anchor, pango_cairo_layout_line_path);
}
