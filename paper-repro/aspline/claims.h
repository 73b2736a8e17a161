#pragma once

#include "paper-repro/paper.h"

extern const char aspline_claim_table[];

table equilateral_table(const repro_options *options);
table obtuse_table(const repro_options *options);
table contour_table(const repro_options *options);

void claim_aspline_tables(ledger *book);
void claim_case_studies(ledger *book);
void claim_aspline_formulas(ledger *book);
