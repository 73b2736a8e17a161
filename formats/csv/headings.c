#include "formats/csv/headings.h"

#include <glib.h>

#define PIXELS_PER_MM (96 / 25.4)

/* Spellings are keys, in which a letter such as µ has become '?'. */
static const heading_unit units[] = {
    {"nm", "nm|nanomet(er|re)s?", false, 1e-6 * PIXELS_PER_MM},
    {"µm", "[?u]m|microns?|micromet(er|re)s?", false, 1e-3 * PIXELS_PER_MM},
    {"mm", "mm|millimet(er|re)s?", false, PIXELS_PER_MM},
    {"cm", "cm|centimet(er|re)s?", false, 10 * PIXELS_PER_MM},
    {"m", "m|met(er|re)s?", false, 1e3 * PIXELS_PER_MM},
    {"km", "km|kilomet(er|re)s?", false, 1e6 * PIXELS_PER_MM},
    {"mil", "mils?|thou", false, 0.096},
    {"in", "in\\.?|inch(es)?|\"", false, 96},
    {"ft", "ft|feet|foot", false, 12 * 96},
    {"yd", "yd|yards?", false, 36 * 96},
    {"pt", "pts?|points?", false, 96.0 / 72},
    {"px", "px|pixels?", false, 1},
    {"units", "(font|user|drawing)?units?|a\\.?u\\.?", false, 0},
    {"degrees", "\\?|deg(rees?)?", true, 0},
    {"radians", "rad(ians?)?", true, 0}};

char *heading_key(const char *heading) {
    char *key = g_strdup(heading);
    char *write = key;
    for (const char *read = heading + strspn(heading, "# "); *read; read = g_utf8_next_char(read)) {
        const gunichar c = g_utf8_get_char(read);
        if (!g_unichar_isspace(c) && c != '_' && c != 0xfeff && c != 0x200b)
            *write++ = (char)(c < 0x80 ? g_ascii_tolower(*read) : '?');
    }
    *write = '\0';
    return key;
}

int find_heading(const char *heading, char *const *names) {
    char *key = heading_key(heading);
    int index = 0;
    while (names[index] && strcmp(names[index], key) != 0)
        index++;
    g_free(key);
    return names[index] ? index : -1;
}

static bool is_unit_for(const char *name, const heading_unit *unit, const char *ending) {
    const char *fitting = unit->is_angle ? "^angle\\d$" : "^([xy]\\d|[abc][xy]|r|length)$";
    char *pattern = g_strdup_printf("^[(\\[{/,-]?(in)?(%s)[)\\]}]?$", unit->spellings);
    const bool fits =
        g_regex_match_simple(fitting, name, 0, 0) && g_regex_match_simple(pattern, ending, 0, 0);
    g_free(pattern);
    return fits;
}

/* Without a break the two are one word, as in "rpt". */
static bool has_break(const char *heading) {
    return strpbrk(heading + strspn(heading, "# "), " _([{/,-0123456789") != NULL;
}

int find_heading_with_unit(const char *heading, char *const *names, const heading_unit **unit) {
    char *key = heading_key(heading);
    int found = -1;
    for (int k = 0; names[k] && found < 0 && has_break(heading); k++) {
        const char *ending = g_str_has_prefix(key, names[k]) ? key + strlen(names[k]) : "";
        for (size_t i = 0; i < G_N_ELEMENTS(units) && *ending && found < 0; i++) {
            if (is_unit_for(names[k], &units[i], ending)) {
                found = k;
                *unit = &units[i];
            }
        }
    }
    g_free(key);
    return found;
}
