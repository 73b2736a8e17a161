/* The work of the measure command. */
#pragma once

#include "cli/inputs.h"

#include <stdio.h>

typedef enum {
    BY_STROKE,
    BY_SHAPE,
    BY_FILE,
    BY_LAYER,
    BY_SEGMENT,
    IN_TOTAL
} grouping;

typedef struct {
    ab_engine *engine;
    grouping by;
    bool wants_radius, wants_enclosures, wants_cuts;
    double least_radius; /* the design rule, or 0 */
    FILE *out;
} measure_options;

/* What to read, but for the inputs and the readers' options. */
read_request measure_request(measure_options options);

exit_status measure_inputs(const read_request *request, measure_options options);
