#include "formats/font/font.h"

#include "formats/font/glyph.h"
#include "lib/core/vector.h"

#include <limits.h>

/* Between the cells of a whole font's chart, in ems. */
#define CHART_PITCH 1.4

enum {
    BLOCK = 128
};

typedef struct {
    unsigned index;
    ab_point offset;
} placed_glyph;

ab_point place_in_chart(size_t index, size_t count, double em) {
    const size_t columns = (size_t)ceil(sqrt((double)count));
    const size_t row = index / columns;
    return times(xy((double)(index % columns), 0.0 - (double)row), CHART_PITCH * em);
}

static void choose_all(const font_face *face, GArray *chosen) {
    const size_t count = (size_t)face->file->num_glyphs;
    for (unsigned i = 0; i < count; i++) {
        const placed_glyph glyph = {i, place_in_chart(i, count, face->file->units_per_EM)};
        g_array_append_val(chosen, glyph);
    }
}

static void set_next(const font_face *face, unsigned index, ab_point *pen, GArray *chosen) {
    const placed_glyph glyph = {index, *pen};
    g_array_append_val(chosen, glyph);
    pen->x += face_advance(face, index);
}

static io_status choose_by_text(const font_face *face, const char *text, GArray *chosen) {
    if (!g_utf8_validate(text, -1, NULL))
        return tell_error(face->hears, AB_ERROR_TEXT, "the text is not UTF-8");
    for (ab_point pen = {0, 0}; *text; text = g_utf8_next_char(text)) {
        const unsigned index = FT_Get_Char_Index(face->file, g_utf8_get_char(text));
        if (*text == '\n')
            pen = xy(0, pen.y - face->file->height);
        else if (index > 0)
            set_next(face, index, &pen, chosen);
        else
            return tell_error(face->hears, AB_ERROR_OPTION, "%s has no glyph for '%.*s' (U+%04X)",
                              face->path, (int)(g_utf8_next_char(text) - text), text,
                              g_utf8_get_char(text));
    }
    return IO_DONE;
}

/* Free with g_free. It is empty in a font without names. */
static char *name_of(const font_face *face, unsigned index) {
    char name[128] = "";
    FT_Get_Glyph_Name(face->file, index, name, sizeof name);
    return g_utf8_make_valid(name, -1);
}

/* FreeType gives glyph 0 for a name that it does not know. */
static bool find_glyph(const font_face *face, const char *name, unsigned *index) {
    *index = FT_Get_Name_Index(face->file, name);
    char *first_name = name_of(face, 0);
    const bool is_named = *index > 0 || (*name && strcmp(name, first_name) == 0);
    g_free(first_name);
    guint64 number = 0;
    const bool is_numbered = !is_named && g_str_has_prefix(name, "gid") &&
                             g_ascii_string_to_unsigned(name + 3, 10, 0, UINT_MAX, &number, NULL) &&
                             number < (guint64)face->file->num_glyphs;
    if (is_numbered)
        *index = (unsigned)number;
    return is_named || is_numbered;
}

static io_status choose_by_name(const font_face *face, const char *list, GArray *chosen) {
    char **names = g_strsplit(*list ? list : " ", ",", -1);
    ab_point pen = {0, 0};
    io_status status = IO_DONE;
    for (char **name = names; *name && status == IO_DONE; name++) {
        unsigned index = 0;
        if (find_glyph(face, g_strstrip(*name), &index))
            set_next(face, index, &pen, chosen);
        else
            status = tell_error(face->hears, AB_ERROR_OPTION,
                                "%s has no glyph named '%s'; by number, they are gid0 to gid%ld",
                                face->path, *name, face->file->num_glyphs - 1);
    }
    g_strfreev(names);
    return status;
}

static io_status choose_glyphs(const font_face *face, const read_options *options, GArray *chosen) {
    if (options->text)
        return choose_by_text(face, options->text, chosen);
    if (options->glyphs)
        return choose_by_name(face, options->glyphs, chosen);
    choose_all(face, chosen);
    return IO_DONE;
}

/* False stops the reading. */
static bool hand_over(const font_face *face, placed_glyph glyph, const GArray *outline,
                      drawing_sink *sink) {
    char number[16];
    g_snprintf(number, sizeof number, "%u", glyph.index);
    char *name = name_of(face, glyph.index);
    char *description = g_strdup_printf(name[0] ? "glyph %s (%s)" : "glyph %s%s", number, name);
    sink->begin_shape(sink, &(shape_facts){(const char *[]){number, name},
                                           .description = description, .offset = glyph.offset});
    g_free(description);
    g_free(name);
    for (guint i = 0; i < outline->len; i++) {
        const glyph_segment *next = &g_array_index(outline, glyph_segment, i);
        if (i == 0 || next->contour != next[-1].contour)
            sink->begin_stroke(sink, (stroke_facts){next->contour, false});
        if (!add_segment(sink, next->segment))
            return false;
    }
    return true;
}

static void draft_block(const font_face *face, const placed_glyph *glyphs, size_t count,
                        GArray *const *outlines) {
#pragma omp parallel for schedule(dynamic, 8) if (count == BLOCK)
    for (size_t i = 0; i < count; i++)
        draft_glyph(face, glyphs[i].index, outlines[i]);
}

static io_status read_glyphs(const font_face *face, const GArray *chosen, drawing_sink *sink) {
    const placed_glyph *glyphs = (const void *)chosen->data;
    GArray *outlines[BLOCK];
    for (size_t k = 0; k < BLOCK; k++)
        outlines[k] = g_array_new(FALSE, FALSE, sizeof(glyph_segment));
    size_t rounded = 0;
    io_status status = IO_DONE;
    for (size_t i = 0; i < chosen->len && status == IO_DONE; i++) {
        if (i % BLOCK == 0)
            draft_block(face, glyphs + i, MIN(chosen->len - i, BLOCK), outlines);
        const glyph_quality quality = finish_glyph(face, glyphs[i].index, outlines[i % BLOCK]);
        rounded += quality == GLYPH_ROUNDED;
        if (quality == GLYPH_UNREADABLE)
            status =
                tell_error(face->hears, AB_ERROR_MALFORMED, "%s: glyph %u has no readable outline",
                           face->path, glyphs[i].index);
        else if (!hand_over(face, glyphs[i], outlines[i % BLOCK], sink))
            break;
    }
    if (rounded > 0 && face->cff.charstrings.count > 0)
        tell(face->hears, AB_WARNING_DAMAGED,
             "%s: warning: %zu of the glyphs are damaged, or compute a number that is undefined or "
             "random; they have FreeType's reading, in whole units",
             face->path, rounded);
    else if (rounded > 0)
        tell(face->hears, AB_NOTE_OTHER,
             "%s: only FreeType can read %zu of the glyphs, and it drops fractions of a unit",
             face->path, rounded);
    for (size_t k = 0; k < BLOCK; k++)
        g_array_free(outlines[k], TRUE);
    return status;
}

static void warn_of_colour(const font_face *face, const GArray *chosen) {
    size_t count = 0;
    unsigned first = 0;
    for (guint i = 0; i < chosen->len; i++) {
        const unsigned index = g_array_index(chosen, placed_glyph, i).index;
        if (face_colours_glyph(face, index) && count++ == 0)
            first = index;
    }
    if (count > 0)
        tell(face->hears, AB_WARNING_SKIPPED,
             "%s: warning: the colour layers or pictures of %zu of the glyphs, from glyph %u, are "
             "left out; only their plain outlines are read",
             face->path, count, first);
}

io_status read_font(input *in, const read_options *options, drawing_sink *sink) {
    GString *bytes = input_read_rest(in, MAX_FONT_MEBIBYTES);
    if (!bytes)
        return in->status;
    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(placed_glyph));
    font_face face;
    io_status status = face_open(&face, bytes, in->name, options);
    if (status == IO_DONE)
        status = choose_glyphs(&face, options, chosen);
    if (status == IO_DONE)
        status = read_glyphs(&face, chosen, sink);
    if (status == IO_DONE)
        warn_of_colour(&face, chosen);
    face_close(&face);
    g_array_free(chosen, TRUE);
    g_string_free(bytes, TRUE);
    return status;
}

/* A signature that could begin a table's title includes the zero after it. */
bool is_font(const input *in) {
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
