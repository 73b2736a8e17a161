#include "formats/font/face.h"

#include "formats/font/colour.h"
#include "formats/font/instance.h"

#include FT_ADVANCES_H
#include FT_FONT_FORMATS_H
#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

/* The range that OpenType allows. */
enum {
    LEAST_EM = 16,
    MOST_EM = 16384
};

static bool is_bare_cff(FT_Face file) {
    return !FT_IS_SFNT(file) && strcmp(FT_Get_Font_Format(file), "CFF") == 0;
}

static FT_ULong offset_at(const FT_Byte *entry, size_t width) {
    const FT_ULong value = number_at((byte_span){entry, width}, 0, width);
    return width == 2 ? 2 * value : value;
}

/* FreeType 2.12 leaves a wrong end for the last glyph when it unpacks WOFF2. It overlooks that
 * itself, but HarfBuzz would take the glyph for empty. */
static void mend_last_offset(FT_Face file, FT_Byte *offsets, FT_ULong length) {
    const TT_Header *header = FT_Get_Sfnt_Table(file, FT_SFNT_HEAD);
    const size_t width = header && header->Index_To_Loc_Format ? 4 : 2;
    const size_t last = (size_t)file->num_glyphs * width;
    FT_ULong end = 0;
    if (last == 0 || last + width > length ||
        FT_Load_Sfnt_Table(file, HB_TAG('g', 'l', 'y', 'f'), 0, NULL, &end))
        return;
    const FT_ULong given = offset_at(offsets + last, width);
    if (given <= end && given >= offset_at(offsets + last - width, width))
        return;
    for (size_t i = 0; i < width; i++)
        offsets[last + i] = (FT_Byte)((width == 2 ? end / 2 : end) >> 8 * (width - 1 - i));
}

static hb_blob_t *copy_table(const font_face *face, hb_tag_t tag) {
    if (is_bare_cff(face->file) && tag == HB_TAG('C', 'F', 'F', ' '))
        return hb_blob_create(face->bytes->str, (unsigned)face->bytes->len, HB_MEMORY_MODE_READONLY,
                              NULL, NULL);
    FT_ULong length = 0;
    if (FT_Load_Sfnt_Table(face->file, tag, 0, NULL, &length) || length == 0)
        return NULL;
    FT_Byte *table = g_try_malloc(length);
    if (!table || FT_Load_Sfnt_Table(face->file, tag, 0, table, &length)) {
        g_free(table);
        return NULL;
    }
    if (tag == HB_TAG('l', 'o', 'c', 'a'))
        mend_last_offset(face->file, table, length);
    return hb_blob_create((const char *)table, (unsigned)length, HB_MEMORY_MODE_WRITABLE, table,
                          g_free);
}

/* HarfBuzz asks from whichever thread first needs a table, and FreeType is not thread-safe. */
static hb_blob_t *load_table(hb_face_t *asker, hb_tag_t tag, void *face) {
    static GMutex lock;
    (void)asker;
    g_mutex_lock(&lock);
    hb_blob_t *table = copy_table(face, tag);
    g_mutex_unlock(&lock);
    return table;
}

static hb_font_t *open_exactly(font_face *face) {
    hb_face_t *tables = hb_face_create_for_tables(load_table, face, NULL);
    hb_face_set_glyph_count(tables, (unsigned)face->file->num_glyphs);
    hb_face_set_upem(tables, face->file->units_per_EM);
    hb_font_t *font = hb_font_create(tables);
    hb_face_destroy(tables);
    return font;
}

static byte_span bytes_of(hb_blob_t *table) {
    unsigned size = 0;
    const char *bytes = table ? hb_blob_get_data(table, &size) : NULL;
    return (byte_span){(const uint8_t *)bytes, size};
}

/* A bare CFF has no head table. FreeType takes its em from the FontMatrix, after rounding that to
 * suit its largest number, which a translation throws off. */
static void mend_bare_em(const font_face *face) {
    const double em = cff_units_per_em(bytes_of(face->cff_table));
    if (is_bare_cff(face->file) && em >= LEAST_EM && em <= MOST_EM)
        face->file->units_per_EM = (FT_UShort)em;
}

static void read_own_tables(font_face *face) {
    face->colour_table = copy_table(face, HB_TAG('C', 'O', 'L', 'R'));
    if (face->is_truetype)
        return;
    face->cff_table = copy_table(face, HB_TAG('C', 'F', 'F', '2'));
    if (!face->cff_table)
        face->cff_table = copy_table(face, HB_TAG('C', 'F', 'F', ' '));
    mend_bare_em(face);
    face->cff = cff_open(bytes_of(face->cff_table), face->file->units_per_EM);
}

static io_status open_file(font_face *face, size_t index) {
    const FT_Byte *bytes = (const FT_Byte *)face->bytes->str;
    const FT_Long size = (FT_Long)face->bytes->len;
    if (FT_Init_FreeType(&face->library) ||
        FT_New_Memory_Face(face->library, bytes, size, 0, &face->file))
        return tell_error(face->hears, AB_ERROR_MALFORMED,
                          "%s is not a font that FreeType can read%s", face->path,
                          !READS_WOFF2 && g_str_has_prefix(face->bytes->str, "wOF2")
                              ? ": it is WOFF2, and this FreeType was built without Brotli"
                              : "");
    if (index >= (size_t)face->file->num_faces)
        return tell_error(face->hears, AB_ERROR_OPTION, "%s has no face %zu: its last is face %ld",
                          face->path, index, face->file->num_faces - 1);
    if (index > 0 && FT_New_Memory_Face(face->library, bytes, size, (FT_Long)index, &face->file))
        return tell_error(face->hears, AB_ERROR_MALFORMED, "%s: face %zu cannot be read",
                          face->path, index);
    if (!FT_IS_SCALABLE(face->file) || FT_Set_Pixel_Sizes(face->file, 0, face->file->units_per_EM))
        return tell_error(face->hears, AB_ERROR_MALFORMED, "%s has no outlines", face->path);
    return IO_DONE;
}

/* FreeType's points say where each contour starts, so they must be those of the same instance. */
static void vary_freetype(const font_face *face) {
    unsigned count = 0;
    const float *values = hb_font_get_var_coords_design(face->exact, &count);
    FT_Fixed *fixed = g_new(FT_Fixed, count);
    for (unsigned i = 0; i < count; i++)
        fixed[i] = lroundf(values[i] * 0x1p16F);
    FT_Set_Var_Design_Coordinates(face->file, count, fixed);
    g_free(fixed);
}

static void announce(const font_face *face, size_t index) {
    const FT_FaceRec *file = face->file;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "face %zu", index);
    if (file->num_faces > 1)
        g_string_append_printf(text, " of %ld", file->num_faces);
    if (file->family_name)
        g_string_append_printf(text, ", %s%s%s", file->family_name, file->style_name ? " " : "",
                               file->style_name ? file->style_name : "");
    describe_instance(face->exact, face->is_varied, text);
    if (face->cff.has_matrix)
        g_string_append(text, ", through its FontMatrix");
    tell(face->hears, AB_NOTE_UNIT, "%s: %s; results are in font units, %d to the em", face->path,
         text->str, file->units_per_EM);
    g_string_free(text, TRUE);
}

io_status face_open(font_face *face, const GString *bytes, const char *path,
                    const read_options *options) {
    *face = (font_face){.path = path, .hears = options->hears, .bytes = bytes};
    if (open_file(face, options->face) != IO_DONE)
        return IO_BAD_INPUT;
    face->is_truetype = strcmp(FT_Get_Font_Format(face->file), "TrueType") == 0;
    face->is_varied = options->axes != NULL;
    if (FT_IS_SFNT(face->file) || is_bare_cff(face->file)) {
        face->exact = open_exactly(face);
        read_own_tables(face);
    }
    if (options->axes && set_instance(face->exact, options->axes, path, face->hears) != IO_DONE)
        return IO_BAD_INPUT;
    announce(face, options->face);
    if (face->is_varied && face->is_truetype)
        vary_freetype(face);
    return IO_DONE;
}

void face_close(font_face *face) {
    cff_close(&face->cff);
    hb_blob_destroy(face->cff_table);
    hb_blob_destroy(face->colour_table);
    hb_font_destroy(face->exact);
    FT_Done_FreeType(face->library);
}

bool face_colours_glyph(const font_face *face, unsigned glyph) {
    return face->exact && (has_colour_layers(bytes_of(face->colour_table), glyph) ||
                           has_colour_picture(face->exact, glyph));
}

double face_advance(const font_face *face, unsigned glyph) {
    if (FT_IS_SFNT(face->file))
        return hb_font_get_glyph_h_advance(face->exact, glyph);
    FT_Fixed advance = 0;
    FT_Get_Advance(face->file, glyph, FT_LOAD_NO_SCALE, &advance);
    return (double)advance;
}
