/* What every check works with. */
#pragma once

#include "validate/report.h"

#include <stdint.h>

typedef struct {
    size_t samples; /* curves in a family of quadratics; costlier checks take a share of it */
    uint64_t seed;
    int device;
} validation_options;

/* A backend that this machine lacks has no engine, and a status that says why. */
typedef struct {
    const char *name;
    ab_engine *engine;
    ab_status status;
    bool is_device, is_single;
} backend_under_test;

enum {
    BACKEND_COUNT = 6
};

typedef struct {
    validation_options options;
    report *findings;
    backend_under_test backends[BACKEND_COUNT];
} validation;

/* The samples divided by a check's relative cost, and at least two. */
size_t share_of_samples(const validation *v, size_t cost);

/* False, with the reason as the finding's note, if the backend cannot run. */
bool can_run(const backend_under_test *backend, finding *f);

/* Says in the note where the kernel ran, and how much of the work it handed back since `before`. */
void note_device(const backend_under_test *backend, size_t before, finding *f);
