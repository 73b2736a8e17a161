/* One face of a font file, at one instance. FreeType unpacks the file and knows its names and
 * characters. HarfBuzz draws its outlines, since FreeType rounds fractions, scaled components and
 * variations. */
#pragma once

#include "formats/options.h"

#include <ft2build.h>
#include <hb.h>
#include FT_FREETYPE_H

typedef struct {
    const char *path;
    const listener *hears;
    const GString *bytes;
    FT_Library library;
    FT_Face file;
    hb_font_t *exact; /* NULL for a format that HarfBuzz does not know, such as Type 1 */
    bool is_truetype;
} font_face;

/* Says which face and instance it is. The bytes must outlast the face, and the face may not move.
 * Close it after a failure too. */
io_status face_open(font_face *face, const GString *bytes, const char *path,
                    const read_options *options);
void face_close(font_face *face);

double face_advance(const font_face *face, unsigned glyph);
