/* Numbers as people and spreadsheets write them. */
#pragma once

#include <stdbool.h>

#define MAX_NUMBER_BYTES 1200

typedef enum {
    NUMBER_READ,
    NUMBER_EMPTY,
    NUMBER_MALFORMED,
    NUMBER_OVERFLOWS,
    NUMBER_AMBIGUOUS,
    NUMBER_MIXED_MARKS
} number_verdict;

typedef struct {
    char mark;             /* the file's decimal mark: '.', ',', or 0 until a cell shows it */
    char grouping_suspect; /* the mark that might separate thousands here, as in 1,234 */
} number_style;

/* On success `clean` is the number with a decimal point and an ASCII sign, and the style has
 * learnt from it. */
number_verdict read_number(const char *cell, number_style *style, double *value,
                           char clean[MAX_NUMBER_BYTES]);

const char *number_complaint(number_verdict verdict);
