#pragma once

#include "paper-repro/paper.h"

extern const char conic_claim_table[];

extern const tabulation circle_table, ellipse_table;

void claim_conic_limits(ledger *book);
void claim_conic_estimates(ledger *book);
