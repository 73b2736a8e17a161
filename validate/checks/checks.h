#pragma once

#include "validate/validate.h"

/* A path that this machine lacks has no engine, and a status that says why. */
typedef struct {
    const char *name;
    ab_engine *engine;
    ab_status status;
    bool is_device, is_single;
} path_under_test;

enum {
    PATH_COUNT = 6
};

typedef struct {
    validation_options options;
    report *findings;
    path_under_test paths[PATH_COUNT];
} validation;

/* The samples divided by a check's relative cost, and at least two. */
size_t share_of_samples(const validation *v, size_t cost);

/* False, with the reason as the finding's note, if the path cannot run. */
bool can_run(const path_under_test *path, finding *f);

/* Says in the note where the kernel ran, and how much of the work it handed back since `before`. */
void note_device(const path_under_test *path, size_t before, finding *f);

void check_measures(const validation *v);
void check_residuals(const validation *v);
void check_distances(const validation *v);
void check_tangency(const validation *v);
void check_clearance(const validation *v);
void check_levels(const validation *v);
void check_splines(const validation *v);
