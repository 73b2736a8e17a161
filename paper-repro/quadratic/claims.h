#pragma once

#include "paper-repro/paper.h"

extern const char quadratic_claim_table[];

void claim_measures(ledger *book);
void claim_line_tangency(ledger *book);
void claim_circle_tangency(ledger *book);

extern const tabulation frame_rate_table;

/* A timing has no reference, so the cells are held to the measurement and to the paper. */
table_check check_frame_rates;
