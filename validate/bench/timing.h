/* A race between our code and a baseline, timed in turns within one run. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* Leaves its results in `out`, which has room for two numbers an item. */
typedef void contender(const void *work, double *out);

typedef struct {
    const char *name, *baseline_name;
    contender *ours, *baseline;
    const void *work;
    size_t items;
    double target; /* the least ratio of the baseline's time to ours; 0 if there is none */
    int our_threads, baseline_threads;
} race;

typedef struct {
    char name[96], baseline_name[96];
    size_t items;
    double seconds, baseline_seconds, target; /* for all items */
    double difference;                        /* the median relative one between the results */
    const char *skipped;                      /* why, or NULL */
} lap;

double seconds_now(void);

/* Appends a lap to the array. Each side's time is its best. */
void run_race(GArray *laps, race r);
void skip_race(GArray *laps, const char *name, const char *reason);
