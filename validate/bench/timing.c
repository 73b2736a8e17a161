#include "validate/bench/timing.h"

#include "lib/core/vector.h"

#include <gsl/gsl_statistics_double.h>
#include <omp.h>

#define RACE_SECONDS 0.4
enum {
    LEAST_ROUNDS = 5,
    COMPARED = 100000
};

double seconds_now(void) {
    return omp_get_wtime();
}

static double timed(contender *run, const void *work, int threads, double *out) {
    const int usual = omp_get_max_threads();
    omp_set_num_threads(MAX(threads, 1));
    const double start = seconds_now();
    run(work, out);
    const double seconds = seconds_now() - start;
    omp_set_num_threads(usual);
    return seconds;
}

/* The median, because some baselines are wrong on a few inputs. Spoils `ours`. */
static double median_difference(double *ours, const double *theirs, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i += count / COMPARED + 1)
        if (ours[i] != 0 || theirs[i] != 0)
            ours[kept++] = isnan(theirs[i] / ours[i]) ? INFINITY : fabs(theirs[i] / ours[i] - 1);
    return kept > 0 ? gsl_stats_select(ours, 1, kept, kept / 2) : NAN;
}

void run_race(GArray *laps, race r) {
    double *ours = g_new0(double, 2 * r.items);
    double *theirs = g_new0(double, 2 * r.items);
    lap result = {
        .items = r.items, .seconds = INFINITY, .baseline_seconds = INFINITY, .target = r.target};
    timed(r.ours, r.work, r.our_threads, ours);
    const double start = seconds_now();
    for (int round = 0; round < LEAST_ROUNDS || seconds_now() - start < RACE_SECONDS; round++) {
        result.baseline_seconds =
            smaller(result.baseline_seconds, timed(r.baseline, r.work, r.baseline_threads, theirs));
        result.seconds = smaller(result.seconds, timed(r.ours, r.work, r.our_threads, ours));
    }
    result.difference = median_difference(ours, theirs, 2 * r.items);
    g_strlcpy(result.name, r.name, sizeof result.name);
    g_strlcpy(result.baseline_name, r.baseline_name, sizeof result.baseline_name);
    g_array_append_val(laps, result);
    g_free(ours);
    g_free(theirs);
}

void skip_race(GArray *laps, const char *name, const char *reason) {
    lap result = {.seconds = NAN, .baseline_seconds = NAN, .difference = NAN, .skipped = reason};
    g_strlcpy(result.name, name, sizeof result.name);
    g_array_append_val(laps, result);
}
