#include "lib/core/decimal.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* For this thread only. Returns the locale to go back to, or 0. */
static locale_t enter_c_locale(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : (locale_t)0;
}

static void leave_c_locale(locale_t usual) {
    freelocale(uselocale(usual));
}

double ab_read_decimal(const char *text) {
    locale_t usual = enter_c_locale();
    if (!usual)
        return NAN;
    const double value = strtod(text, NULL);
    leave_c_locale(usual);
    return value;
}

void ab_write_decimal(double value, char text[DECIMAL_BYTES]) {
    locale_t usual = enter_c_locale();
    text[0] = '\0';
    if (!usual)
        return;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, DECIMAL_BYTES, "%.*g", digits, value == 0 ? 0 : value);
        if (strtod(text, NULL) == value)
            break;
    }
    leave_c_locale(usual);
}
