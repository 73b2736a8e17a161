/* The claims of the papers, from each one's claims.txt. verdict.h has the format. */
#pragma once

#include "paper-repro/verdict.h"

#include <glib.h>
#include <stdio.h>

#define VERDICT_COUNT 6

extern const char *const claim_verdicts[VERDICT_COUNT];

typedef struct {
    GArray *claims;
    const char *paper; /* the one that is open */
    sample_kind samples;
} ledger;

ledger ledger_new(void);
void ledger_free(ledger *book);

/* Adds a paper's claims, all failed until they are computed. */
void ledger_open_paper(ledger *book, const char *paper, const char *lines);

/* Ids are given without the paper's name. An id that the table lacks becomes a failed claim. */
void claim_outcome(ledger *book, outcome result, const char *id);
void claim_value(ledger *book, double value, const char *id_format, ...) G_GNUC_PRINTF(3, 4);
void claim_text(ledger *book, const char *text, double evidence, const char *id);
void claim_pair(ledger *book, double first, double second, const char *id);

/* `paper_samples` is 0 if the paper does not say. */
void claim_statistics(ledger *book, const char *id, size_t paper_samples, const estimate *parts,
                      size_t count);
void claim_statistic(ledger *book, const char *id, size_t paper_samples, estimate only);

/* A failed row for a figure or a table, such as fig2, of the open paper. */
void claim_misdrawn(ledger *book, const char *exhibit, const char *fault);

/* By its whole id, or NULL. */
const claim *ledger_find(const ledger *book, const char *id);

/* `paper` may be NULL for all of them. */
size_t ledger_count(const ledger *book, const char *paper, const char *verdict);

bool ledger_write_csv(FILE *file, const void *content);

/* The number that a paper's table prints for a claim. */
double ledger_printed(const char *lines, const char *id);
