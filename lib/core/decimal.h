/* Decimals with a point, whatever the program's locale. */
#pragma once

#define DECIMAL_BYTES 32

/* As strtod. NaN if there is no memory to switch the locale. */
double ab_read_decimal(const char *text);

/* The shortest of 15, 16 or 17 digits that reads back. Empty if there is no memory. */
void ab_write_decimal(double value, char text[DECIMAL_BYTES]);
