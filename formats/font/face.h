/* One face of a font file, at one instance. FreeType unpacks the file and knows its names and
 * characters. It rounds fractions, scaled components and variations, so HarfBuzz draws the outlines
 * of TrueType and CFF2, and charstring.h those of CFF. */
#pragma once

#include "formats/font/cff.h"
#include "formats/options.h"

#include <ft2build.h>
#include <hb.h>
#include FT_FREETYPE_H

#ifdef FT_CONFIG_OPTION_USE_BROTLI
#define READS_WOFF2 true
#else
#define READS_WOFF2 false
#endif

typedef struct {
    const char *path;
    const listener *hears;
    const GString *bytes;
    FT_Library library;
    FT_Face file;
    hb_font_t *exact; /* NULL for a format that HarfBuzz does not know, such as Type 1 */
    hb_blob_t *cff_table, *colour_table;
    cff_font cff; /* all zeros for any other format */
    bool is_truetype, is_varied;
} font_face;

/* Says which face and instance it is. The bytes must outlast the face, and the face may not move.
 * Close it after a failure too. */
io_status face_open(font_face *face, const GString *bytes, const char *path,
                    const read_options *options);
void face_close(font_face *face);

double face_advance(const font_face *face, unsigned glyph);

/* Whether the glyph is drawn from layers or a picture, which its outline does not show. */
bool face_colours_glyph(const font_face *face, unsigned glyph);
