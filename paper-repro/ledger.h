/* Claims, and their verdicts.
 *
 * Each paper's claims.txt has a line per claim, with eight fields between bars:
 *
 *   id | where | quantity | printed | verdict | expected | tolerance | note
 *
 * `expected` lists numbers separated by " / ". Left empty, it is what the paper prints. It is given
 * where the paper prints a statement, and as a pin on a value that differs or is unverifiable.
 * `tolerance` is absolute, and left empty it is half a unit in the last digit of `expected`. A
 * claim keeps its verdict only if it is computed and meets that; otherwise it has failed. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

#define MAX_CLAIM_VALUES 3
#define VERDICT_COUNT 5

/* Timings vary by several percent from run to run. */
#define MEASURED_DIGITS 2

extern const char *const claim_verdicts[VERDICT_COUNT];

typedef struct {
    size_t count;
    double values[MAX_CLAIM_VALUES];
    double errors[MAX_CLAIM_VALUES]; /* standard errors: three of them widen the tolerance */
    size_t samples;                  /* 0 unless it is a statistic */
    const char *text;                /* shown in place of the values */
} outcome;

typedef struct {
    char **fields;
    const char *paper, *verdict;
    char *id, *computed, *note;
} claim;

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
    GArray *claims;
    const char *paper; /* the one that is open */
} ledger;

ledger ledger_new(void);
void ledger_free(ledger *book);

/* Adds a paper's claims, all failed until they are computed. */
void ledger_open_paper(ledger *book, const char *paper, const char *lines);

/* Ids are given without the paper's name. An id that the table lacks becomes a failed claim. */
void claim_outcome(ledger *book, outcome result, const char *id);
void claim_value(ledger *book, double value, const char *id_format, ...) G_GNUC_PRINTF(3, 4);
void claim_text(ledger *book, const char *text, double evidence, const char *id);

/* `paper` may be NULL for all of them. */
size_t ledger_count(const ledger *book, const char *paper, const char *verdict);

bool ledger_write_csv(FILE *file, const void *content);

/* The number that a paper's table prints for a claim. */
double ledger_printed(const char *lines, const char *id);
