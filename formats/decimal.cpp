/* The only C++ in the tree: its standard library converts decimals ten times as fast as C's. */
#include "formats/decimal.h"

#include <algorithm>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace {

/* The shortest digits are those of %g, except for a subnormal, which %g pads, and a power of two,
 * whose rounding interval is lopsided. */
bool needs_search(double value, int digits) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    return std::fabs(value) < DBL_MIN || (digits == DBL_DIG + 1 && bits << 12 == 0);
}

char *search_digits(double value, char *text) {
    char *end = text;
    double back = 0;
    for (int digits = DBL_DIG; back != value; digits++) {
        end =
            std::to_chars(text, text + MAX_DECIMAL_BYTES, value, std::chars_format::general, digits)
                .ptr;
        std::from_chars(text, end, back);
    }
    return end;
}

/* Rewrites d.ddd, the `count` digits of a number, without its power of ten. */
char *move_point(char *text, int count, int power) {
    char digits[MAX_DECIMAL_BYTES] = {text[0]};
    std::copy_n(text + 2, count - 1, digits + 1);
    if (power < 0)
        return std::copy_n(digits, count, std::copy_n("0.0000", 1 - power, text));
    const int whole = power + 1;
    if (count <= whole)
        return std::fill_n(std::copy_n(digits, count, text), whole - count, '0');
    std::copy_n(digits, whole, text);
    text[whole] = '.';
    return std::copy_n(digits + whole, count - whole, text + whole + 1);
}

char *write_finite(double value, char *text) {
    char *end =
        std::to_chars(text, text + MAX_DECIMAL_BYTES, value, std::chars_format::scientific).ptr;
    char *first = text + (value < 0 ? 1 : 0);
    const char *mark = end[-4] == 'e' ? end - 4 : end - 5;
    const int count = std::max(static_cast<int>(mark - first) - 1, 1);
    if (needs_search(value, count))
        return search_digits(value, text);
    int power = 0;
    std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, power);
    return power < -4 || power >= std::max(count, DBL_DIG) ? end : move_point(first, count, power);
}

} // namespace

size_t write_decimal(double value, char text[MAX_DECIMAL_BYTES]) {
    if (value != 0 && std::isfinite(value))
        return static_cast<size_t>(write_finite(value, text) - text);
    const char *word = value == 0 ? "0" : value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
    return static_cast<size_t>(std::copy_n(word, std::strlen(word), text) - text);
}

bool read_plain_decimal(const char *text, size_t length, double *value) {
    const std::from_chars_result result = std::from_chars(text, text + length, *value);
    return result.ec == std::errc() && result.ptr == text + length;
}
