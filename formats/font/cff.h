/* The structure of a CFF table, after Adobe's Technical Note 5176. HarfBuzz ignores its FontMatrix
 * and its arithmetic, and FreeType drops its fractions, so neither can draw it for us. */
#pragma once

#include "formats/affine.h"
#include "formats/font/bytes.h"

#include <glib.h>

/* An INDEX: a list of strings of bytes. */
typedef struct {
    byte_span bytes;
    size_t count, offset_width;
} cff_index;

/* Empty if there is no such entry. */
byte_span cff_entry(cff_index index, size_t number);

/* What the glyphs of one Font DICT share. A font that is not CID-keyed has one. */
typedef struct {
    cff_index subroutines;
    ab_affine to_font_units;
} cff_group;

typedef struct {
    cff_index charstrings, subroutines;
    byte_span charset, group_ranges; /* either may be empty */
    GArray *groups;                  /* of cff_group, and never empty */
    bool has_matrix;                 /* that changes some glyph */
} cff_font;

/* By the Top DICT's FontMatrix, or NaN if there is none. */
double cff_units_per_em(byte_span table);

/* The table may be CFF2, of which only the FontMatrix is read. A damaged one has no charstrings.
 * The bytes must outlast the font. */
cff_font cff_open(byte_span table, double units_per_em);
void cff_close(cff_font *font);

const cff_group *cff_group_of(const cff_font *font, size_t glyph);

/* The glyph for a code of the Standard Encoding, or 0. */
size_t cff_standard_glyph(const cff_font *font, int code);

/* Reads an integer in the forms that a DICT and a charstring share, if one starts at `*place`. */
static inline bool cff_scan_integer(byte_span bytes, size_t *place, double *value) {
    const int first = bytes.at[*place];
    if (first >= 32 && first <= 246) {
        *value = first - 139;
        *place += 1;
    } else if (first >= 247 && first <= 254) {
        const double size = (first - 247) % 4 * 256 + 108.0 + number_at(bytes, *place + 1, 1);
        *value = first < 251 ? size : -size;
        *place += 2;
    } else if (first == 28) {
        *value = (int16_t)number_at(bytes, *place + 1, 2);
        *place += 3;
    } else {
        return false;
    }
    return true;
}
