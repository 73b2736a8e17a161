/* Numbers as people and spreadsheets write them. */
#pragma once

#include "formats/diagnostics.h"

#include <stdbool.h>

#define MAX_NUMBER_BYTES 1200

typedef enum {
    NUMBER_READ,
    NUMBER_EMPTY,
    NUMBER_MALFORMED,
    NUMBER_OVERFLOWS,
    NUMBER_AMBIGUOUS,
    NUMBER_MIXED_MARKS,
    NUMBER_OTHER_MARK
} number_verdict;

typedef enum {
    MARK_SHOWN,   /* by a number that can be read in no other way */
    MARK_ASSUMED, /* a point, though each so far could separate thousands, as in 1.200 */
    MARK_GIVEN    /* by the user, so that the other mark separates thousands */
} mark_evidence;

typedef struct {
    char mark; /* the file's decimal mark: '.', ',', or 0 until a cell shows it */
    mark_evidence evidence;
    char delimiter; /* of the cells, which says what is likely; 0 takes any mark as a decimal one */
} number_style;

/* On success `clean` is the number with a decimal point and an ASCII sign, and the style has
 * learnt from it. */
number_verdict read_number(const char *cell, number_style *style, double *value,
                           char clean[MAX_NUMBER_BYTES]);

const char *number_complaint(number_verdict verdict);
ab_diagnostic_code number_fault(number_verdict verdict);
