#include "lib/stroke/scan.h"

#include "lib/core/decimal.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

bool ab_scan_svg_number(const char **text, double *value) {
    const char *start = *text;
    const char *end = start + (*start == '+' || *start == '-');
    size_t digits = strspn(end, DIGITS);
    end += digits;
    if (*end == '.') {
        digits += strspn(end + 1, DIGITS);
        end += 1 + strspn(end + 1, DIGITS);
    }
    if (*end == 'e' || *end == 'E') {
        const char *power = end + 1 + (end[1] == '+' || end[1] == '-');
        end = strspn(power, DIGITS) > 0 ? power + strspn(power, DIGITS) : end;
    }
    const double number = *end == 'x' || *end == 'X' || digits == 0 ? NAN : ab_read_decimal(start);
    if (!isfinite(number))
        return false;
    *value = number;
    *text = end;
    return true;
}

bool ab_skip_svg_separator(const char **text) {
    *text += strspn(*text, SVG_BLANKS);
    const bool has_comma = **text == ',';
    *text += has_comma ? 1 + strspn(*text + 1, SVG_BLANKS) : 0;
    return has_comma;
}
