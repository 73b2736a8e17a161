/* One claim: its line of claims.txt, what was computed, and the verdict.
 *
 * A line has eight fields between bars, with text in the notation of figures/plot/text.h:
 *
 *   id | where | quantity | printed | verdict | expected | tolerance | note
 *
 * `expected` lists numbers, or bounds such as <0.01, separated by " / ". Left empty, it is what the
 * paper prints. It is given where the paper prints a statement, and as a pin on a value that
 * differs, is unverifiable, is supplementary or is a statistic. `tolerance` is absolute, and takes
 * the place of the rounding of `expected`; a statistic may not have one.
 *
 * A claim keeps its verdict only if it is computed and agrees with `expected`, by rules.h. A
 * statistic is also held against `printed`, so that it is reproduced exactly if it agrees with
 * that.
 */
#pragma once

#include "paper-repro/statistics.h"

#define MAX_CLAIM_VALUES 5

/* Timings vary by several percent from run to run. */
#define MEASURED_DIGITS 2

enum {
    CLAIM_ID,
    CLAIM_WHERE,
    CLAIM_QUANTITY,
    CLAIM_PRINTED,
    CLAIM_VERDICT,
    CLAIM_EXPECTED,
    CLAIM_TOLERANCE,
    CLAIM_NOTE,
    CLAIM_FIELDS
};

typedef struct {
    char **fields;
    const char *paper, *verdict;
    char *id;
    char *computed;     /* plain and unrounded */
    char *shown, *note; /* in the notation, with the digits that mean something */
} claim;

typedef struct {
    size_t count;
    estimate parts[MAX_CLAIM_VALUES];
    size_t paper_samples; /* 0 if the paper does not say */
    const char *text;     /* a conclusion from the one part, which then goes into the note */
    const char *remark;   /* joins the note */
} outcome;

typedef enum {
    USUAL_SAMPLE,
    FRESH_SAMPLE,  /* another seed, on which a statistic near the limit may get the other verdict */
    THINNED_SAMPLE /* too small to tell a statistic from the printed one, so only its pin counts */
} sample_kind;

void judge_claim(claim *c, const outcome *result, sample_kind samples);
