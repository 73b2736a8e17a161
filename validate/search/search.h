/* A seeded search for the inputs that come nearest to breaking each promise of the headers. */
#pragma once

#include "validate/report.h"
#include "validate/search/subject.h"

typedef struct {
    uint64_t seed;
    double seconds;     /* or, if that is 0, */
    size_t climbs;      /* for each function. These repeat exactly, so the time is left alone */
    const char *prefix; /* of the names of the functions to try */
} search_options;

/* It is empty if no name has the prefix. */
report run_search(search_options options);

/* The error and the time of one input, as a search prints it. Empty if there is no such function,
 * or it does not take these numbers. */
report replay_input(const char *name, const double *numbers, size_t count);
