/* The parts of index.html that show claims. */
#pragma once

#include "paper-repro/paper.h"

/* Text in the notation of figures/plot/text.h. The id of a claim after the word "claim", a DOI and
 * an arXiv number become links. */
void write_prose(FILE *file, const char *notation);

/* List items: a paper's key findings, and any of its claims that failed. */
void write_findings(FILE *file, const paper *source, const ledger *book);

void write_claim_tables(FILE *file, const paper *source, const ledger *book);
