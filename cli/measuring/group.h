/* All that measure sums over a stroke, a shape, a layer, a file or the whole input. */
#pragma once

#include "cli/measuring/cuts.h"
#include "cli/measuring/tally.h"
#include "validate/enclosure/enclosure.h"

typedef struct {
    char *labels; /* as cells */
    tally sums;
    enclosure *enclosed; /* NULL unless it is wanted */
    cut_tally *cuts;     /* the same */
} measured_group;

measured_group *group_new(bool wants_enclosure, bool wants_cuts);

/* Takes a measured_group, or NULL. */
void group_free(void *group);

/* For the enclosure and the cuts. `row_enclosure` may be NULL if the group has none. */
void group_add(measured_group *group, const row_batch *batch, size_t index,
               const enclosure *row_enclosure);

/* A line of the labels, these cells, and those of the enclosure and the cuts. The group then starts
 * again. */
void group_write(GString *text, measured_group *group, const double *cells, size_t count);
