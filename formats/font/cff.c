#include "formats/font/cff.h"

#define ESCAPED(code) (12 << 8 | (code))

enum {
    CHARSET = 15,
    CHARSTRINGS = 17,
    PRIVATE = 18,
    SUBRS = 19,
    FONT_MATRIX = ESCAPED(7),
    FD_ARRAY = ESCAPED(36),
    FD_SELECT = ESCAPED(37)
};

enum {
    MAX_OPERANDS = 6, /* of the keys above */
    MAX_GROUPS = 256,
    LAST_PREDEFINED_CHARSET = 2
};

/* 1/2048 is often written as 0.000488. */
#define MATRIX_ROUNDING 1e-3

static cff_index index_at(byte_span table, size_t offset) {
    const size_t width = number_at(table, offset + 2, 1);
    const bool is_sound = offset > 0 && width >= 1 && width <= 4;
    return (cff_index){rest_of(table, offset), is_sound ? number_at(table, offset, 2) : 0, width};
}

/* From the start of the INDEX. */
static size_t entry_offset(cff_index index, size_t number) {
    const size_t width = index.offset_width;
    return 2 + (index.count + 1) * width + number_at(index.bytes, 3 + number * width, width);
}

static size_t index_size(cff_index index) {
    return index.count > 0 ? entry_offset(index, index.count) : 2;
}

byte_span cff_entry(cff_index index, size_t number) {
    if (number >= index.count)
        return (byte_span){NULL, 0};
    const size_t start = entry_offset(index, number);
    return part_of(index.bytes, start, entry_offset(index, number + 1) - start);
}

/* A digit or a sign to each half of a byte. */
static double scan_real(byte_span dict, size_t *place) {
    static const char *const symbols[] = {"0", "1", "2", "3", "4",  "5", "6", "7",
                                          "8", "9", ".", "e", "e-", "",  "-", ""};
    char text[64] = "";
    for (bool has_ended = false; !has_ended && ++*place < dict.size;) {
        const uint8_t pair = dict.at[*place];
        g_strlcat(text, symbols[pair >> 4], sizeof text);
        g_strlcat(text, symbols[pair & 15], sizeof text);
        has_ended = (pair & 15) == 15;
    }
    ++*place;
    return g_ascii_strtod(text, NULL);
}

static bool scan_operand(byte_span dict, size_t *place, double *value) {
    if (dict.at[*place] == 29) {
        *value = (int32_t)number_at(dict, *place + 1, 4);
        *place += 5;
    } else if (dict.at[*place] == 30) {
        *value = scan_real(dict, place);
    } else {
        return cff_scan_integer(dict, place, value);
    }
    return true;
}

/* False unless the DICT has the key, with this many operands. */
static bool look_up(byte_span dict, unsigned key, double *operands, size_t wanted) {
    size_t count = 0;
    for (size_t place = 0; place < dict.size;) {
        double value = 0;
        if (scan_operand(dict, &place, &value)) {
            operands[MIN(count, wanted - 1)] = value;
            count++;
            continue;
        }
        const size_t width = dict.at[place] == 12 ? 2 : 1;
        if (number_at(dict, place, width) == key)
            return count == wanted;
        place += width;
        count = 0;
    }
    return false;
}

static size_t as_offset(double value) {
    return value > 0 && value <= UINT32_MAX ? (size_t)value : 0;
}

/* 0 if it is absent. */
static size_t look_up_offset(byte_span dict, unsigned key) {
    double value = 0;
    return look_up(dict, key, &value, 1) ? as_offset(value) : 0;
}

/* Composes the DICT's FontMatrix into `map`, if it has one that can be inverted. */
static bool take_matrix(byte_span dict, ab_affine *map) {
    double n[MAX_OPERANDS];
    if (!look_up(dict, FONT_MATRIX, n, COUNT(n)) || !isnormal(n[0] * n[3] - n[1] * n[2]))
        return false;
    *map = composed(*map, (ab_affine){{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}});
    return true;
}

static bool is_plain_scaling(ab_affine map, double factor) {
    return map.x.x == map.y.y && fabs(map.x.x / factor - 1) < MATRIX_ROUNDING && map.x.y == 0 &&
           map.y.x == 0 && extent(map.shift) == 0;
}

/* The matrices lead to ems. Font tools leave the default of 0.001 whatever the em, so renderers
 * take that to mean one font unit. */
static ab_affine map_to_font_units(byte_span top, byte_span own, double units_per_em) {
    ab_affine map = IDENTITY;
    const bool has_top = take_matrix(top, &map);
    const bool has_own = take_matrix(own, &map);
    if (!(has_top || has_own) || is_plain_scaling(map, 0.001) ||
        is_plain_scaling(map, 1 / units_per_em))
        return IDENTITY;
    return composed(scaling(xy(units_per_em, units_per_em)), map);
}

static cff_index local_subroutines(byte_span table, byte_span dict) {
    double size_and_offset[2];
    if (!look_up(dict, PRIVATE, size_and_offset, 2))
        return (cff_index){0};
    const size_t start = as_offset(size_and_offset[1]);
    const size_t offset =
        look_up_offset(part_of(table, start, as_offset(size_and_offset[0])), SUBRS);
    return offset > 0 ? index_at(table, start + offset) : (cff_index){0};
}

static void add_group(cff_font *font, cff_index subroutines, ab_affine map) {
    const cff_group group = {subroutines, map};
    font->has_matrix = font->has_matrix || !is_plain_scaling(map, 1);
    g_array_append_val(font->groups, group);
}

static void read_groups(cff_font *font, byte_span table, byte_span top, double units_per_em) {
    const cff_index dicts = index_at(table, look_up_offset(top, FD_ARRAY));
    for (size_t i = 0; i < MIN(dicts.count, MAX_GROUPS); i++)
        add_group(font, local_subroutines(table, cff_entry(dicts, i)),
                  map_to_font_units(top, cff_entry(dicts, i), units_per_em));
    if (dicts.count == 0)
        add_group(font, local_subroutines(table, top),
                  map_to_font_units(top, (byte_span){0}, units_per_em));
    else if (look_up_offset(top, FD_SELECT) > 0)
        font->group_ranges = rest_of(table, look_up_offset(top, FD_SELECT));
}

/* The names, the Top DICTs, the strings and the subroutines follow one another. */
static cff_index leading_index(byte_span table, size_t place) {
    size_t offset = number_at(table, 2, 1);
    for (size_t i = 0; i < place; i++)
        offset += index_size(index_at(table, offset));
    return index_at(table, offset);
}

double cff_units_per_em(byte_span table) {
    ab_affine map = IDENTITY;
    const bool has_matrix = take_matrix(cff_entry(leading_index(table, 1), 0), &map);
    return has_matrix ? round(1 / fabs(map.y.y != 0 ? map.y.y : map.x.y)) : NAN;
}

cff_font cff_open(byte_span table, double units_per_em) {
    cff_font font = {.groups = g_array_new(FALSE, FALSE, sizeof(cff_group))};
    if (number_at(table, 0, 1) == 2) {
        const byte_span top = part_of(table, number_at(table, 2, 1), number_at(table, 3, 2));
        add_group(&font, (cff_index){0}, map_to_font_units(top, (byte_span){0}, units_per_em));
        return font;
    }
    const byte_span top = cff_entry(leading_index(table, 1), 0);
    font.subroutines = leading_index(table, 3);
    font.charstrings = index_at(table, look_up_offset(top, CHARSTRINGS));
    if (look_up_offset(top, CHARSET) > LAST_PREDEFINED_CHARSET)
        font.charset = rest_of(table, look_up_offset(top, CHARSET));
    read_groups(&font, table, top, units_per_em);
    return font;
}

void cff_close(cff_font *font) {
    if (font->groups)
        g_array_free(font->groups, TRUE);
}

/* FDSelect has a byte for each glyph, or ranges of three bytes in the order of their first glyphs.
 */
static size_t group_number(byte_span select, size_t glyph) {
    if (number_at(select, 0, 1) == 0)
        return number_at(select, 1 + glyph, 1);
    size_t low = 0;
    for (size_t high = number_at(select, 1, 2); low + 1 < high;) {
        const size_t middle = (low + high) / 2;
        *(number_at(select, 3 + 3 * middle, 2) <= glyph ? &low : &high) = middle;
    }
    return number_at(select, 5 + 3 * low, 1);
}

const cff_group *cff_group_of(const cff_font *font, size_t glyph) {
    const size_t number = group_number(font->group_ranges, glyph);
    return &g_array_index(font->groups, cff_group, number < font->groups->len ? number : 0);
}

/* The encoding gives the standard strings in their order, from 1, to these runs of codes. */
static size_t standard_string(int code) {
    static const int runs[][2] = {{32, 126},  {161, 175}, {177, 180}, {182, 189}, {191, 191},
                                  {193, 200}, {202, 203}, {205, 208}, {225, 225}, {227, 227},
                                  {232, 235}, {241, 241}, {245, 245}, {248, 251}};
    int string = 1;
    for (size_t i = 0; i < COUNT(runs); i++) {
        if (code >= runs[i][0] && code <= runs[i][1])
            return (size_t)string + (size_t)(code - runs[i][0]);
        string += runs[i][1] - runs[i][0] + 1;
    }
    return 0;
}

/* A charset lists runs of strings. Its format is the width of the count that follows each. */
size_t cff_standard_glyph(const cff_font *font, int code) {
    const size_t string = standard_string(code);
    const size_t width = number_at(font->charset, 0, 1);
    if (font->charset.size == 0 || string == 0)
        return string;
    for (size_t glyph = 1, place = 1; glyph < font->charstrings.count && width <= 2;
         place += 2 + width) {
        const size_t first = number_at(font->charset, place, 2);
        const size_t more = number_at(font->charset, place + 2, width);
        if (string >= first && string <= first + more)
            return glyph + string - first;
        glyph += 1 + more;
    }
    return 0;
}
