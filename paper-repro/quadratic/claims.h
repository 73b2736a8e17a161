#pragma once

#include "paper-repro/paper.h"

extern const char quadratic_claim_table[];

void claim_measures(ledger *book);
void claim_line_tangency(ledger *book);
void claim_circle_tangency(ledger *book);
void claim_frame_rates(ledger *book, const repro_options *options);

table frame_rate_table(const repro_options *options);
