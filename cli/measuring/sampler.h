/* The work of `sample`, apart from its flags. */
#pragma once

#include "cli/inputs.h"

#include <stdio.h>

#define MAX_SAMPLES 100000000

/* It lacks only its inputs and their options. */
read_request sample_request(void);

/* `count` points on each stroke, or if that is 0, one at each multiple of `step`. */
exit_status sample_inputs(const read_request *request, size_t count, double step, FILE *out);
