#pragma once

#include "paper-repro/paper.h"

extern const char conic_claim_table[];

table circle_table(const repro_options *options);
table ellipse_table(const repro_options *options);

void claim_conic_tables(ledger *book);
void claim_conic_limits(ledger *book);
