#include "formats/csv/numbers.h"

#include "formats/decimal.h"

#include <errno.h>
#include <glib.h>
#include <math.h>

#define DIGITS "0123456789"

/* Turns the Unicode minus, dashes and spaces into ASCII, and trims. */
static bool to_ascii(const char *cell, char *clean) {
    size_t length = 0;
    for (; *cell; cell = g_utf8_next_char(cell)) {
        const gunichar c = (unsigned char)*cell < 0x80 ? (gunichar)*cell : g_utf8_get_char(cell);
        const bool is_blank =
            c < 0x80 ? c <= ' ' : c == 0xfeff || c == 0x200b || g_unichar_isspace(c);
        const bool is_minus = c == 0x2212 || c == 0x2013 || c == 0x2011;
        if (length + 1 == MAX_NUMBER_BYTES || (c >= 0x80 && !is_blank && !is_minus && c != 0x2019))
            return false;
        if (!is_blank || length > 0)
            clean[length++] = (char)(is_blank ? ' ' : is_minus ? '-' : c == 0x2019 ? '\'' : c);
    }
    while (length > 0 && clean[length - 1] == ' ')
        length--;
    clean[length] = '\0';
    return true;
}

/* How many groups of three digits follow a leading group, and by which separator. */
static size_t count_groups(const char *digits, char *separator) {
    const size_t lead = strspn(digits, DIGITS);
    size_t groups = 0;
    *separator = digits[lead];
    if (lead < 1 || lead > 3 || digits[0] == '0' || !*separator || !strchr(".,' ", *separator))
        return 0;
    for (const char *next = digits + lead; *next == *separator && strspn(next + 1, DIGITS) == 3;
         next += 4)
        groups++;
    return groups;
}

/* Removes the separators of thousands, where they can be nothing else. */
static number_verdict ungroup(char *digits, const number_style *style) {
    char separator = '\0';
    const size_t groups = count_groups(digits, &separator);
    if (groups == 0)
        return NUMBER_READ;
    char *rest = digits + strspn(digits, DIGITS) + 4 * groups;
    if (groups == 1 && strchr(".,", separator) && *rest != '.' && *rest != ',')
        return separator == style->grouping_suspect && style->mark == 0 && !*rest ? NUMBER_AMBIGUOUS
                                                                                  : NUMBER_READ;
    if (*rest == separator)
        return NUMBER_MALFORMED;
    char *write = digits;
    for (const char *read = digits; *read; read++)
        if (read >= rest || *read != separator)
            *write++ = *read;
    *write = '\0';
    return NUMBER_READ;
}

static number_verdict convert(const char *clean, double *value) {
    if (read_plain_decimal(clean, strlen(clean), value))
        return NUMBER_READ;
    char *end = NULL;
    errno = 0;
    *value = g_ascii_strtod(clean, &end);
    if (end == clean || *end)
        return NUMBER_MALFORMED;
    return errno == ERANGE && isinf(*value) ? NUMBER_OVERFLOWS : NUMBER_READ;
}

number_verdict read_number(const char *cell, number_style *style, double *value,
                           char clean[MAX_NUMBER_BYTES]) {
    if (!to_ascii(cell, clean))
        return NUMBER_MALFORMED;
    if (!clean[0])
        return NUMBER_EMPTY;
    const number_verdict grouping = ungroup(clean + (clean[0] == '-' || clean[0] == '+'), style);
    if (grouping != NUMBER_READ)
        return grouping;
    char *mark = strpbrk(clean, ".,");
    const char used = (char)(mark ? *mark : style->mark);
    if (mark)
        *mark = '.';
    const number_verdict verdict = convert(clean, value);
    if (verdict != NUMBER_READ)
        return verdict;
    if (style->mark && used != style->mark)
        return NUMBER_MIXED_MARKS;
    style->mark = used;
    return NUMBER_READ;
}

const char *number_complaint(number_verdict verdict) {
    static const char *const complaints[] = {
        [NUMBER_READ] = "is a number",
        [NUMBER_EMPTY] = "is empty",
        [NUMBER_MALFORMED] = "is not a number",
        [NUMBER_OVERFLOWS] = "is too large for a double",
        [NUMBER_AMBIGUOUS] = "is ambiguous: the comma may mark decimals or thousands. Give "
                             "--decimal comma, or remove the separators",
        [NUMBER_MIXED_MARKS] = "is ambiguous: the file has used the other decimal mark. Use one "
                               "mark, and no separators of thousands"};
    return complaints[verdict];
}
