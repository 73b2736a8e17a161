#include "paper-repro/statistics.h"

#include "lib/core/vector.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

enum {
    TAIL_VALUES = 100
};

static bool is_sample(const double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (isnan(values[i]))
            return false;
    return count > 0;
}

static estimate estimate_of(double value, double error, size_t count) {
    return (estimate){.value = value, .error = error, .samples = count};
}

estimate mean_of(const double *values, size_t count) {
    if (count <= TOP_VALUES || !is_sample(values, count))
        return estimate_of(NAN, NAN, count);
    double top[TOP_VALUES];
    gsl_sort_largest(top, TOP_VALUES, values, 1, count);
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        const double capped = smaller(values[i], top[TOP_VALUES - 1]);
        sum += capped;
        squares += capped * capped;
    }
    const double n = (double)count;
    return estimate_of(gsl_stats_mean(values, 1, count),
                       sqrt((squares - sum * sum / n) / (n * (n - 1))), count);
}

estimate percentage(size_t hits, size_t samples) {
    const double padded = (double)samples + 4;
    const double share = ((double)hits + 2) / padded;
    return estimate_of(100 * (double)hits / (double)samples,
                       100 * sqrt(share * (1 - share) / padded), samples);
}

estimate percentage_below(const double *values, size_t count, double limit) {
    size_t hits = 0;
    for (size_t i = 0; i < count; i++)
        hits += values[i] < limit;
    return is_sample(values, count) ? percentage(hits, count) : estimate_of(NAN, NAN, count);
}

static double order_statistic(double *values, size_t count, double share) {
    return gsl_stats_select(values, 1, count,
                            (size_t)lround(clamp(share, 0, 1) * (double)(count - 1)));
}

estimate quantile_of(double *values, size_t count, double share) {
    if (!is_sample(values, count))
        return estimate_of(NAN, NAN, count);
    const double deviation = sqrt(share * (1 - share) / (double)count);
    const double low = order_statistic(values, count, share - deviation);
    const double high = order_statistic(values, count, share + deviation);
    return estimate_of(order_statistic(values, count, share), (high - low) / 2, count);
}

estimate maximum_of(const double *values, size_t count) {
    if (count <= TOP_VALUES || !is_sample(values, count))
        return estimate_of(NAN, NAN, count);
    double tail[TAIL_VALUES];
    const size_t kept = count < TAIL_VALUES ? count : TAIL_VALUES;
    gsl_sort_largest(tail, kept, values, 1, count);
    const double scale = (tail[TOP_VALUES - 1] - tail[kept - 1]) / log((double)kept / TOP_VALUES);
    estimate largest = {tail[0], scale * M_PI / sqrt(6), count, true, {0}};
    memcpy(largest.top, tail, sizeof largest.top);
    return largest;
}
