#include "lib/core/decimal.h"
#include "formats/quoting.h"
#include "tests/support.h"

/* The library's own writer asks printf, so it serves as the reference. */
static bool has_notation_of_printf(double value) {
    char expected[DECIMAL_BYTES];
    double back = NAN;
    ab_write_decimal(value, expected);
    return strcmp(format_number(value).text, expected) == 0 &&
           read_plain_decimal(expected, strlen(expected), &back) && back == value;
}

static void decimals_keep_the_notation_of_printf(void) {
    random_stream r = random_for(1, "decimals", 0);
    int wrong = 0;
    for (int power = -1074; power < 1024; power++)
        wrong += !has_notation_of_printf(ldexp(1, power)) +
                 !has_notation_of_printf(-ldexp(uniform(&r, 1, 2), power));
    for (int i = 0; i < 30000; i++) {
        const double digits = round(decades(&r, 0, 17.5));
        wrong += !has_notation_of_printf(random_sign(&r) * digits / pow(10, i % 23)) +
                 !has_notation_of_printf(digits * pow(10, i % 19));
    }
    EXPECT(wrong == 0);
    EXPECT(has_notation_of_printf(-0.0) && strcmp(format_number(-INFINITY).text, "-inf") == 0 &&
           has_notation_of_printf(1e23));
}

static void only_a_whole_decimal_is_plain(void) {
    static const char *const others[] = {"",
                                         "+1",
                                         " 1",
                                         "1 ",
                                         "1,5",
                                         "1e999",
                                         "0x10",
                                         "1e",
                                         "1.2345678x9",
                                         "1.x23456789",
                                         "1.234567890123456:",
                                         "1-.23456789"};
    double value = 0;
    for (size_t i = 0; i < COUNT(others); i++)
        EXPECT(!read_plain_decimal(others[i], strlen(others[i]), &value));
}

static void long_fractions_round_as_strtod_does(void) {
    random_stream r = random_for(1, "fractions", 0);
    int wrong = 0;
    for (int i = 0; i < 100000; i++) {
        char text[64];
        double value = NAN;
        g_snprintf(text, sizeof text, "%.*Lf", 6 + i % 16,
                   random_sign(&r) * decades(&r, -9, 9) / 3.0L);
        wrong +=
            !read_plain_decimal(text, strlen(text), &value) || value != g_ascii_strtod(text, NULL);
    }
    EXPECT(wrong == 0);
}

CU_TestInfo decimal_tests[] = {
    TEST(decimals_keep_the_notation_of_printf),
    TEST(only_a_whole_decimal_is_plain),
    TEST(long_fractions_round_as_strtod_does),
    CU_TEST_INFO_NULL,
};
