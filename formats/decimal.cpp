/* The only C++ in the tree. Dragonbox and fast_float convert decimals over ten times as fast as the
 * C library. */
#include "formats/decimal.h"

#include <algorithm>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <dragonbox/dragonbox_to_chars.h>
#include <fast_float/fast_float.h>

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
        end = std::to_chars(text, text + MAX_DECIMAL_BYTES - 1, value, std::chars_format::general,
                            digits)
                  .ptr;
        std::from_chars(text, end, back);
    }
    return end;
}

/* Dragonbox writes d.dddE-x, or dEx. */
struct scientific {
    char *mark;
    int count, power;
};

scientific write_scientific(double value, char *text) {
    char *mark = jkj::dragonbox::to_chars_n(value, text);
    int power = 0;
    for (int weight = 1; *--mark != 'E'; weight *= 10)
        power = *mark == '-' ? -power : power + weight * (*mark - '0');
    return {mark, std::max(static_cast<int>(mark - text) - 1, 1), power};
}

char *append_power(char *end, int power) {
    *end++ = 'e';
    *end++ = power < 0 ? '-' : '+';
    if (std::abs(power) < 10)
        *end++ = '0';
    return std::to_chars(end, end + 3, std::abs(power)).ptr;
}

char *move_point_right(char *text, scientific number) {
    for (int i = 1; i <= number.power; i++)
        text[i] = i < number.count ? text[i + 1] : '0';
    text[number.power + 1] = '.';
    return number.power + 1 < number.count ? number.mark : text + number.power + 1;
}

char *move_point_left(char *text, scientific number) {
    char *digits = text + 1 - number.power;
    text[1] = text[0];
    std::memmove(digits, text + 1, static_cast<size_t>(number.count));
    std::copy_n("0.000", 1 - number.power, text);
    return digits + number.count;
}

char *write_positive(double value, char *text) {
    /* Most coordinates of fonts are whole. */
    if (value < 1e9 && value == static_cast<std::uint32_t>(value))
        return std::to_chars(text, text + DBL_DIG, static_cast<std::uint32_t>(value)).ptr;
    const scientific number = write_scientific(value, text);
    if (needs_search(value, number.count))
        return search_digits(value, text);
    if (number.power < -4 || number.power >= std::max(number.count, DBL_DIG))
        return append_power(number.mark, number.power);
    return number.power >= 0 ? move_point_right(text, number) : move_point_left(text, number);
}

/* Appends the last `count` of eight bytes to the number. False unless they are digits. */
bool take_digits(const char *end, size_t count, std::uint64_t *number) {
    static const std::uint64_t powers[] = {1,      10,      100,      1000,     10000,
                                           100000, 1000000, 10000000, 100000000};
    const std::uint64_t kept = ~std::uint64_t{0} << (64 - 8 * count);
    const std::uint64_t bytes =
        (fast_float::read_u64(end - 8) & kept) | (0x3030303030303030 & ~kept);
    *number = *number * powers[count] + fast_float::parse_eight_digits_unrolled(bytes);
    return fast_float::is_made_of_eight_digits_fast(bytes);
}

/* The usual full-length decimal: digits, a point and eight or more digits, 19 at most. Knowing
 * where it ends lets the last digits be taken at once, where from_chars must feel for the end. */
bool read_long_fraction(const char *text, const char *end, double *value) {
    const bool is_negative = *text == '-';
    const char *next = text + (is_negative ? 1 : 0);
    std::uint64_t digits = 0;
    if (end - next > 20)
        return false;
    for (; next < end && *next >= '0' && *next <= '9'; next++)
        digits = 10 * digits + static_cast<std::uint64_t>(*next - '0');
    if (end - next <= 8 || *next++ != '.')
        return false;
    const std::int64_t power = next - end;
    for (; end - next > 8; next += 8)
        if (!take_digits(next + 8, 8, &digits))
            return false;
    if (!take_digits(end, static_cast<size_t>(end - next), &digits))
        return false;
    const auto binary = fast_float::compute_float<fast_float::binary_format<double>>(power, digits);
    fast_float::to_float(is_negative, binary, *value);
    return binary.power2 >= 0;
}

} // namespace

size_t write_decimal(double value, char text[MAX_DECIMAL_BYTES]) {
    text[0] = '-';
    if (value != 0 && std::isfinite(value))
        return static_cast<size_t>(write_positive(std::fabs(value), text + (value < 0 ? 1 : 0)) -
                                   text);
    const char *word = value == 0 ? "0" : value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
    return static_cast<size_t>(std::copy_n(word, std::strlen(word), text) - text);
}

bool read_plain_decimal(const char *text, size_t length, double *value) {
    if (length > 8 && read_long_fraction(text, text + length, value))
        return true;
    const std::from_chars_result result = std::from_chars(text, text + length, *value);
    return result.ec == std::errc() && result.ptr == text + length;
}
