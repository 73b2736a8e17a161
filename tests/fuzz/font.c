/* libFuzzer target: CFF tables and their charstrings. Whatever is drawn must be finite. */
#include "formats/font/charstring.h"

#include <stdlib.h>

enum {
    MOST_GLYPHS = 32
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The table of an OpenType font, so that such files can be seeds; otherwise all the bytes. */
static byte_span cff_table_in(byte_span file) {
    const size_t directory = 12;
    return number_at(file, directory, 4) == 0x43464620
               ? rest_of(file, number_at(file, directory + 8, 4))
               : file;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    cff_font font = cff_open(cff_table_in((byte_span){data, size}), 1000);
    GArray *outline = g_array_new(FALSE, FALSE, sizeof(glyph_segment));
    for (size_t i = 0; i < MIN(font.charstrings.count, MOST_GLYPHS); i++)
        draw_charstring(&font, i, &(glyph_pen){.outline = outline});
    for (guint i = 0; i < outline->len; i++)
        if (!ab_segment_is_valid(g_array_index(outline, glyph_segment, i).segment))
            abort();
    g_array_free(outline, TRUE);
    cff_close(&font);
    return 0;
}
