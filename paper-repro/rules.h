/* When a computed number agrees with a stated one. The reproduction has no other rules. */
#pragma once

#include "paper-repro/statistics.h"

/* The rules in words, in the notation of figures/plot/text.h, and ended by NULL. */
extern const char *const agreement_rules[];

typedef struct {
    double value;     /* NaN if the text ends in no number */
    double half_unit; /* of its last digit */
    int digits;       /* significant ones */
    char relation;    /* '<' or '>' for a bound, and otherwise '=' */
} stated_number;

/* Reads the last word of a text, such as 1.43e-2, 99.99% or <0.01. */
stated_number read_stated(const char *text);

/* `their_samples` is the size of the sample behind the stated number, or 0 for the same as ours. */
bool agrees(estimate ours, stated_number stated, size_t their_samples);

/* How far ours lies beyond the stated number's rounding, in standard errors of the difference. */
double gap_in_errors(estimate ours, stated_number stated, size_t their_samples);

/* Of a sampled maximum: how many of its TOP_VALUES lie above the stated number. */
size_t count_exceeding(estimate ours, stated_number stated);
