#pragma once

#include "paper-repro/paper.h"

extern const char aspline_claim_table[];

extern const tabulation equilateral_table, obtuse_table, contour_table;

/* What the text says of the three tables. */
void claim_aspline_tables(ledger *book, const table *printed);

void claim_case_studies(ledger *book);
void claim_aspline_formulas(ledger *book);
