/* Statistics with their standard errors. */
#pragma once

#include "paper-repro/ledger.h"

typedef struct {
    double value, error;
    size_t samples;
} estimate;

estimate percentage(size_t hits, size_t samples);

/* Sorts the values. The error is half the spread one binomial deviation either side. */
estimate quantile_of(double *values, size_t count, double share);

/* A maximum has no standard error; the gap to the third largest value stands in for it. */
estimate maximum_of(const double *values, size_t count);

estimate mean_of(const double *values, size_t count);
estimate percentage_below(const double *values, size_t count, double limit);

void claim_estimates(ledger *book, const char *id, const estimate *parts, size_t count);
void claim_estimate(ledger *book, const char *id, estimate only);
