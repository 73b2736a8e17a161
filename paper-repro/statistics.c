#include "paper-repro/statistics.h"

#include "lib/core/vector.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>

estimate percentage(size_t hits, size_t samples) {
    const double share = (double)hits / (double)samples;
    return (estimate){100 * share, 100 * sqrt(share * (1 - share) / (double)samples), samples};
}

estimate quantile_of(double *values, size_t count, double share) {
    gsl_sort(values, 1, count);
    const double deviation = sqrt(share * (1 - share) / (double)count);
    const double low =
        gsl_stats_quantile_from_sorted_data(values, 1, count, larger(share - deviation, 0));
    const double high =
        gsl_stats_quantile_from_sorted_data(values, 1, count, smaller(share + deviation, 1));
    return (estimate){gsl_stats_quantile_from_sorted_data(values, 1, count, share),
                      (high - low) / 2, count};
}

estimate maximum_of(const double *values, size_t count) {
    double top[3];
    gsl_sort_largest(top, COUNT(top), values, 1, count);
    return (estimate){top[0], top[0] - top[2], count};
}

estimate mean_of(const double *values, size_t count) {
    return (estimate){gsl_stats_mean(values, 1, count),
                      gsl_stats_sd(values, 1, count) / sqrt((double)count), count};
}

estimate percentage_below(const double *values, size_t count, double limit) {
    size_t hits = 0;
    for (size_t i = 0; i < count; i++)
        hits += values[i] < limit;
    return percentage(hits, count);
}

void claim_estimates(ledger *book, const char *id, const estimate *parts, size_t count) {
    outcome result = {.count = count, .samples = parts[0].samples};
    for (size_t i = 0; i < count; i++) {
        result.values[i] = parts[i].value;
        result.errors[i] = parts[i].error;
        result.samples = MIN(result.samples, parts[i].samples);
    }
    claim_outcome(book, result, id);
}

void claim_estimate(ledger *book, const char *id, estimate only) {
    claim_estimates(book, id, &only, 1);
}
