/* Decimals that read back to the same double, quickly and whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MAX_DECIMAL_BYTES 32

/* As the first of %.15g, %.16g and %.17g that reads back, but "0" for -0 and "nan" for any NaN.
 * Returns the length, and adds no terminator. */
size_t write_decimal(double value, char text[MAX_DECIMAL_BYTES]);

/* False unless the whole text is one decimal in the range of a double, without blanks or a '+'. */
bool read_plain_decimal(const char *text, size_t length, double *value);

#ifdef __cplusplus
}
#endif
