#include "formats/svg/lengths.h"

#include "lib/core/vector.h"

#include <glib.h>

typedef enum {
    OF_NOTHING,
    OF_WHOLE,
    OF_FONT,
    OF_ROOT_FONT,
    OF_WIDTH,
    OF_HEIGHT,
    OF_SHORT_SIDE,
    OF_LONG_SIDE
} unit_basis;

struct length_unit {
    const char *name;
    double size;
    unit_basis basis;
    bool is_guess;
};

/* CSS gives the sizes of ex, ch and ic for when no font is at hand. Those of cap and lh are usual
 * ones. */
static const length_unit units[] = {{"", 1, OF_NOTHING, false},
                                    {"px", 1, OF_NOTHING, false},
                                    {"%", 1, OF_WHOLE, false},
                                    {"in", 96, OF_NOTHING, false},
                                    {"cm", 96 / 2.54, OF_NOTHING, false},
                                    {"mm", 96 / 25.4, OF_NOTHING, false},
                                    {"q", 96 / 101.6, OF_NOTHING, false},
                                    {"pt", 96.0 / 72, OF_NOTHING, false},
                                    {"pc", 16, OF_NOTHING, false},
                                    {"em", 1, OF_FONT, false},
                                    {"rem", 1, OF_ROOT_FONT, false},
                                    {"ex", 0.5, OF_FONT, true},
                                    {"ch", 0.5, OF_FONT, true},
                                    {"ic", 1, OF_FONT, true},
                                    {"cap", 0.7, OF_FONT, true},
                                    {"lh", 1.2, OF_FONT, true},
                                    {"rlh", 1.2, OF_ROOT_FONT, true},
                                    {"vw", 0.01, OF_WIDTH, true},
                                    {"vi", 0.01, OF_WIDTH, true},
                                    {"vh", 0.01, OF_HEIGHT, true},
                                    {"vb", 0.01, OF_HEIGHT, true},
                                    {"vmin", 0.01, OF_SHORT_SIDE, true},
                                    {"vmax", 0.01, OF_LONG_SIDE, true}};

const char *skip_blanks(const char *text) {
    while (g_ascii_isspace(*text))
        text++;
    return text;
}

bool scan_word(const char **text, const char *word) {
    const size_t length = strlen(word);
    if (g_ascii_strncasecmp(*text, word, length) != 0 || g_ascii_isalnum((*text)[length]) ||
        (*text)[length] == '-')
        return false;
    *text = skip_blanks(*text + length);
    return true;
}

bool is_word(const char *text, const char *word) {
    text = text ? skip_blanks(text) : NULL;
    return text && scan_word(&text, word) && !*text;
}

bool scan_number(const char **text, double *value) {
    const char *digits = *text + (**text == '+' || **text == '-');
    const bool is_decimal =
        g_ascii_isdigit(digits[*digits == '.']) && g_ascii_tolower(digits[1]) != 'x';
    char *end = NULL;
    const double number = is_decimal ? g_ascii_strtod(*text, &end) : NAN;
    if (!is_decimal || !isfinite(number))
        return false;
    *value = number;
    *text = end;
    return true;
}

bool skip_separator(const char **text) {
    *text = skip_blanks(*text);
    const bool has_comma = **text == ',';
    *text = skip_blanks(*text + has_comma);
    return has_comma;
}

bool scan_length(const char **text, css_length *length) {
    const char *rest = *text;
    if (!scan_number(&rest, &length->number))
        return false;
    size_t letters = *rest == '%';
    while (*rest != '%' && g_ascii_isalpha(rest[letters]))
        letters++;
    for (length->unit = units; length->unit < units + COUNT(units); length->unit++) {
        if (strlen(length->unit->name) == letters &&
            g_ascii_strncasecmp(rest, length->unit->name, letters) == 0) {
            *text = skip_blanks(rest + letters);
            return true;
        }
    }
    return false;
}

bool parse_length(const char *text, css_length *length) {
    text = skip_blanks(text);
    return scan_length(&text, length) && !*text;
}

bool has_unit(css_length length) {
    return length.unit->name[0] != '\0';
}

bool is_percentage(css_length length) {
    return length.unit->basis == OF_WHOLE;
}

/* Inside a web page, the root is the page's and not the drawing's. */
static bool is_root_font_in_doubt(const length_basis *basis) {
    return basis->root_font_size != MEDIUM_FONT_SIZE;
}

double resolve_length(css_length length, length_basis *basis, double whole) {
    const ab_point window = basis->window;
    const double bases[] = {[OF_NOTHING] = 1,
                            [OF_WHOLE] = whole,
                            [OF_FONT] = basis->font_size,
                            [OF_ROOT_FONT] = basis->root_font_size,
                            [OF_WIDTH] = window.x,
                            [OF_HEIGHT] = window.y,
                            [OF_SHORT_SIDE] = smaller(window.x, window.y),
                            [OF_LONG_SIDE] = larger(window.x, window.y)};
    if (length.number == 0)
        return 0;
    basis->has_guessed = basis->has_guessed || length.unit->is_guess ||
                         (length.unit->basis == OF_FONT && basis->is_font_guessed) ||
                         (length.unit->basis == OF_ROOT_FONT && is_root_font_in_doubt(basis));
    return length.number * length.unit->size * bases[length.unit->basis] /
           (is_percentage(length) ? 100 : 1);
}
