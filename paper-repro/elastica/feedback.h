/* The statistics of the feedback projection, in section 6. */
#pragma once

#include "paper-repro/paper.h"

void claim_feedback(ledger *book, const repro_options *options);
