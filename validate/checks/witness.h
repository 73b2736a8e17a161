/* A route beside the witness of its scene. */
#pragma once

#include "validate/cases/witness.h"

#define ROUTE_COST_BOUND 2e-4
#define ROUTE_BREACH_BOUND 1e-9

/* Both are +inf if no route was found. */
typedef struct {
    double excess; /* of its cost over the witness's, as a share, or 0 */
    double breach; /* of its constraints, by the referee */
} witness_errors;

witness_errors try_witness_scene(const route_plan *plan, double witness_cost);
