#include "formats/font/font.h"

#include "lib/core/vector.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

/* At one pixel to the font unit, coordinates come in 64ths. FreeType halves integers to find the
 * points that TrueType implies, so they are doubled once more to keep those exact. */
#define EXTRA_BITS 1
#define STEPS_PER_UNIT (64.0 * (1 << EXTRA_BITS))

typedef struct {
    outline_sink *sink;
    const listener *hears;
    const char *path;
    FT_Face face;
    ab_point at, offset;
    size_t contour;
    bool is_stopped;
} font_reader;

static ab_point in_units(const FT_Vector *v) {
    return xy((double)v->x / STEPS_PER_UNIT, (double)v->y / STEPS_PER_UNIT);
}

static int emit(font_reader *r, ab_segment segment) {
    r->is_stopped = !outline_add(r->sink, segment, r->contour);
    r->at = segment.b[ab_segment_point_count(segment) - 1];
    return r->is_stopped;
}

static int move_to(const FT_Vector *to, void *context) {
    font_reader *r = context;
    r->at = in_units(to);
    r->contour++;
    return 0;
}

static int line_to(const FT_Vector *to, void *context) {
    font_reader *r = context;
    return same_point(r->at, in_units(to)) ? 0 : emit(r, ab_straight_segment(r->at, in_units(to)));
}

static int quad_to(const FT_Vector *control, const FT_Vector *to, void *context) {
    font_reader *r = context;
    return emit(r, ab_quad_segment((ab_quad){r->at, in_units(control), in_units(to)}));
}

static int cubic_to(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                    void *context) {
    font_reader *r = context;
    return emit(
        r, ab_cubic_segment((ab_cubic){r->at, in_units(first), in_units(second), in_units(to)}));
}

static void begin_glyph(const font_reader *r, FT_UInt index) {
    char number[16];
    char raw_name[128] = "";
    g_snprintf(number, sizeof number, "%u", index);
    FT_Get_Glyph_Name(r->face, index, raw_name, sizeof raw_name);
    char *name = g_utf8_make_valid(raw_name, -1);
    char *description = g_strdup_printf(name[0] ? "glyph %s (%s)" : "glyph %s%s", number, name);
    outline_begin_shape(r->sink, (shape_facts){{number, name}, description, 0, r->offset});
    g_free(description);
    g_free(name);
}

static io_status read_glyph(font_reader *r, FT_UInt index) {
    static const FT_Outline_Funcs steps = {move_to, line_to, quad_to, cubic_to, EXTRA_BITS, 0};
    begin_glyph(r, index);
    r->contour = 0;
    if (FT_Load_Glyph(r->face, index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) ||
        r->face->glyph->format != FT_GLYPH_FORMAT_OUTLINE ||
        (FT_Outline_Decompose(&r->face->glyph->outline, &steps, r) && !r->is_stopped))
        return tell_error(r->hears, IO_BAD_INPUT, "%s: glyph %u has no readable outline", r->path,
                          index);
    return IO_DONE;
}

static io_status read_all_glyphs(font_reader *r) {
    const long columns = lround(ceil(sqrt((double)r->face->num_glyphs)));
    io_status status = IO_DONE;
    for (long i = 0; i < r->face->num_glyphs && status == IO_DONE && !r->is_stopped; i++) {
        const long row = i / columns;
        r->offset = times(xy((double)(i % columns), (double)-row), 1.4 * r->face->units_per_EM);
        status = read_glyph(r, (FT_UInt)i);
    }
    return status;
}

static io_status check_text(const font_reader *r, const char *text) {
    if (!g_utf8_validate(text, -1, NULL))
        return tell_error(r->hears, IO_BAD_INPUT, "--text is not UTF-8");
    for (; *text; text = g_utf8_next_char(text))
        if (*text != '\n' && FT_Get_Char_Index(r->face, g_utf8_get_char(text)) == 0)
            return tell_error(r->hears, IO_BAD_INPUT, "%s has no glyph for '%.*s' (U+%04X)",
                              r->path, (int)(g_utf8_next_char(text) - text), text,
                              g_utf8_get_char(text));
    return IO_DONE;
}

static io_status read_text(font_reader *r, const char *text) {
    io_status status = IO_DONE;
    for (; *text && status == IO_DONE && !r->is_stopped; text = g_utf8_next_char(text)) {
        if (*text == '\n') {
            r->offset = xy(0, r->offset.y - r->face->height);
            continue;
        }
        status = read_glyph(r, FT_Get_Char_Index(r->face, g_utf8_get_char(text)));
        r->offset.x += (double)r->face->glyph->advance.x / 64;
    }
    return status;
}

static io_status read_face(font_reader *r, const char *text) {
    if (!FT_IS_SCALABLE(r->face) || FT_Set_Pixel_Sizes(r->face, 0, r->face->units_per_EM))
        return tell_error(r->hears, IO_BAD_INPUT, "%s has no outlines", r->path);
    if (text && check_text(r, text) != IO_DONE)
        return IO_BAD_INPUT;
    tell(r->hears, SEVERITY_NOTE, "%s: results are in font units, %d to the em", r->path,
         r->face->units_per_EM);
    return text ? read_text(r, text) : read_all_glyphs(r);
}

static io_status read_font(input *in, const read_options *options, outline_sink *sink) {
    GString *bytes = input_read_rest(in, MAX_FONT_MEBIBYTES);
    if (!bytes)
        return in->status;
    FT_Library library = NULL;
    font_reader r = {.sink = sink, .hears = options->hears, .path = in->name};
    const bool is_open =
        !FT_Init_FreeType(&library) &&
        !FT_New_Memory_Face(library, (const FT_Byte *)bytes->str, (FT_Long)bytes->len, 0, &r.face);
    const io_status status =
        is_open
            ? read_face(&r, options->text)
            : tell_error(r.hears, IO_BAD_INPUT, "%s is not a font that FreeType can read", r.path);
    FT_Done_FreeType(library);
    g_string_free(bytes, TRUE);
    return status;
}

/* A signature that could begin a table's title includes the zero after it. */
static bool is_font(const input *in) {
    static const struct {
        const char *bytes;
        size_t length;
    } signatures[] = {{"\0\1\0\0", 4},    {"OTTO\0", 5},
                      {"true\0", 5},      {"typ1\0", 5},
                      {"ttcf\0", 5},      {"wOFF", 4},
                      {"wOF2", 4},        {"\1\0\4", 3},
                      {"\x80\1", 2},      {"%!PS-AdobeFont", 14},
                      {"%!FontType", 10}, {"%!PS-TrueTypeFont", 17}};
    for (size_t i = 0; i < COUNT(signatures); i++)
        if (input_at_hand(in) >= signatures[i].length &&
            memcmp(in->next, signatures[i].bytes, signatures[i].length) == 0)
            return true;
    return false;
}

const outline_format font_format = {"a font", {"glyph", "name"}, "contour",
                                    false,    is_font,           read_font};
