#include "formats/font/colour.h"

#include <hb-ot.h>

enum {
    RECORD_BYTES = 6
};

/* In both versions of COLR the records are sorted, and each begins with its glyph. */
static bool lists_glyph(byte_span records, size_t count, unsigned glyph) {
    for (size_t low = 0, high = count; low < high;) {
        const size_t middle = (low + high) / 2;
        const byte_span record = part_of(records, middle * RECORD_BYTES, RECORD_BYTES);
        if (record.size > 0 && number_at(record, 0, 2) == glyph)
            return true;
        if (record.size > 0 && number_at(record, 0, 2) < glyph)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}

/* HarfBuzz knows version 1 only from its own version 7. */
bool has_colour_layers(byte_span table, unsigned glyph) {
    const size_t paints = number_at(table, 0, 2) >= 1 ? number_at(table, 14, 4) : 0;
    return lists_glyph(rest_of(table, number_at(table, 4, 4)), number_at(table, 2, 2), glyph) ||
           (paints > 0 &&
            lists_glyph(rest_of(table, paints + 4), number_at(table, paints, 4), glyph));
}

static bool is_filled(hb_blob_t *blob) {
    const bool has_bytes = hb_blob_get_length(blob) > 0;
    hb_blob_destroy(blob);
    return has_bytes;
}

bool has_colour_picture(hb_font_t *font, unsigned glyph) {
    hb_face_t *face = hb_font_get_face(font);
    return (hb_ot_color_has_svg(face) && is_filled(hb_ot_color_glyph_reference_svg(face, glyph))) ||
           (hb_ot_color_has_png(face) && is_filled(hb_ot_color_glyph_reference_png(font, glyph)));
}
