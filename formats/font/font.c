#include "formats/font/font.h"

#include "formats/quoting.h"

#include <errno.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

/* At one pixel to the font unit, coordinates come in 64ths. FreeType halves integers to find the
 * points that TrueType implies, so they are doubled once more to keep those exact. */
#define EXTRA_BITS 1
#define STEPS_PER_UNIT (64.0 * (1 << EXTRA_BITS))

typedef struct {
    const curve_sink *sink;
    const listener *hears;
    const char *path;
    FT_Face face;
    GString *labels;
    ab_point at, offset;
    size_t contour;
    bool starts, is_stopped;
} font_reader;

static ab_point in_units(const FT_Vector *v) {
    return xy((double)v->x / STEPS_PER_UNIT, (double)v->y / STEPS_PER_UNIT);
}

static int emit(font_reader *r, ab_segment segment) {
    char *labels = g_strdup_printf("%s,%zu,", r->labels->str, r->contour);
    r->is_stopped =
        !take_outline(r->sink, labels, (curve_row){segment, NULL, r->starts, r->offset});
    r->starts = false;
    r->at = segment.b[ab_segment_point_count(segment) - 1];
    g_free(labels);
    return r->is_stopped;
}

static int move_to(const FT_Vector *to, void *context) {
    font_reader *r = context;
    r->at = in_units(to);
    r->starts = true;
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

static io_status read_glyph(font_reader *r, FT_UInt index) {
    static const FT_Outline_Funcs steps = {move_to, line_to, quad_to, cubic_to, EXTRA_BITS, 0};
    char name[128] = "";
    FT_Get_Glyph_Name(r->face, index, name, sizeof name);
    char *valid = g_utf8_make_valid(name, -1);
    g_string_printf(r->labels, "%u,", index);
    append_csv_text(r->labels, valid);
    g_free(valid);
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
    start_outline(r->sink, "glyph,name,contour,");
    return text ? read_text(r, text) : read_all_glyphs(r);
}

io_status read_font(const char *path, const read_options *options, const curve_sink *sink) {
    FT_Library library = NULL;
    font_reader r = {
        .sink = sink, .hears = options->hears, .path = path, .labels = g_string_new(NULL)};
    FT_Error error = FT_Init_FreeType(&library);
    if (!error)
        error = FT_New_Face(library, path, 0, &r.face);
    io_status status = IO_DONE;
    if (error == FT_Err_Cannot_Open_Resource)
        status =
            tell_error(options->hears, IO_FAILED, "cannot read %s: %s", path, g_strerror(errno));
    else
        status = error ? tell_error(options->hears, IO_BAD_INPUT,
                                    "%s is not a font that FreeType can read", path)
                       : read_face(&r, options->text);
    FT_Done_FreeType(library);
    g_string_free(r.labels, TRUE);
    return status;
}
