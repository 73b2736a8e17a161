#pragma once

#include "paper-repro/elastica/experiments.h"
#include "paper-repro/statistics.h"

extern const char elastica_claim_table[];

/* The residuals that end the three grades, and the median distance of the fits near one. */
extern const double grade_limits[3];
estimate median_distance(cloud fits, double residual);

void claim_elastica(ledger *book, const repro_options *options);
