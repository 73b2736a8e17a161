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

/* As in 1,200 and 1.200, whose mark may stand before decimals or between thousands. */
static bool reads_both_ways(const char *digits) {
    char separator = '\0';
    return count_groups(digits, &separator) == 1 && strchr(".,", separator) &&
           !strchr(digits, separator)[4];
}

/* Spreadsheets put semicolons between the cells where a comma marks decimals. */
static bool suspects_grouping(const number_style *style, char mark) {
    return style->delimiter && style->delimiter != (mark == ',' ? ';' : ',');
}

/* Removes the separators of thousands, where they can be nothing else. */
static number_verdict ungroup(char *digits, const number_style *style) {
    char separator = '\0';
    const size_t groups = count_groups(digits, &separator);
    if (groups == 0)
        return NUMBER_READ;
    const char *rest = digits + strspn(digits, DIGITS) + 4 * groups;
    const bool may_be_mark = groups == 1 && strchr(".,", separator) && *rest != '.' && *rest != ',';
    const bool is_given = style->evidence == MARK_GIVEN;
    if (is_given && separator == style->mark)
        return may_be_mark ? NUMBER_READ : NUMBER_OTHER_MARK;
    if (may_be_mark && (!is_given || *rest))
        return NUMBER_READ;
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

/* From a number that has a mark. */
static number_verdict learn_mark(number_style *style, char mark, bool is_doubtful) {
    if (style->mark && mark != style->mark)
        return style->evidence == MARK_GIVEN ? NUMBER_OTHER_MARK : NUMBER_MIXED_MARKS;
    if (!style->mark && is_doubtful) {
        if (mark == ',')
            return NUMBER_AMBIGUOUS;
        style->evidence = MARK_ASSUMED;
    }
    if (style->evidence == MARK_ASSUMED && !is_doubtful)
        style->evidence = MARK_SHOWN;
    style->mark = mark;
    return NUMBER_READ;
}

number_verdict read_number(const char *cell, number_style *style, double *value,
                           char clean[MAX_NUMBER_BYTES]) {
    if (!to_ascii(cell, clean))
        return NUMBER_MALFORMED;
    if (!clean[0])
        return NUMBER_EMPTY;
    char *digits = clean + (clean[0] == '-' || clean[0] == '+');
    const bool has_two_readings = reads_both_ways(digits);
    const number_verdict grouping = ungroup(digits, style);
    if (grouping != NUMBER_READ)
        return grouping;
    char *place = strpbrk(clean, ".,");
    if (!place)
        return convert(clean, value);
    const char mark = *place;
    *place = '.';
    const number_verdict verdict = convert(clean, value);
    return verdict == NUMBER_READ
               ? learn_mark(style, mark, has_two_readings && suspects_grouping(style, mark))
               : verdict;
}

const char *number_complaint(number_verdict verdict) {
    static const char *const complaints[] = {
        [NUMBER_READ] = "is a number",
        [NUMBER_EMPTY] = "is empty",
        [NUMBER_MALFORMED] = "is not a number",
        [NUMBER_OVERFLOWS] = "is too large for a double",
        [NUMBER_AMBIGUOUS] = "is ambiguous: the comma may mark decimals or thousands",
        [NUMBER_MIXED_MARKS] = "is ambiguous: the file has used the other decimal mark",
        [NUMBER_OTHER_MARK] = "is not a number with the given decimal mark"};
    return complaints[verdict];
}

ab_diagnostic_code number_fault(number_verdict verdict) {
    return verdict == NUMBER_AMBIGUOUS     ? ERROR_AMBIGUOUS_COMMA
           : verdict == NUMBER_MIXED_MARKS ? ERROR_MIXED_MARKS
           : verdict == NUMBER_OTHER_MARK  ? ERROR_OTHER_MARK
                                           : AB_ERROR_MALFORMED;
}
