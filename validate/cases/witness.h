/* Scenes that are known to have a route. A smooth curve of length 10 is drawn first, and the
 * obstacles are put beside it. That witness bounds the least cost from above. */
#pragma once

#include "formats/route_plan.h"
#include "validate/cases/random.h"

#define WITNESS_WAVES 5

typedef enum {
    WITH_DISCS = 1,
    WITH_WALLS = 2,
    WITH_VIAS = 4,
    WITH_RADIUS = 8,
    WITH_LENGTH = 16
} witness_feature;

typedef struct {
    double waves[WITNESS_WAVES]; /* of the curvature: the heights of cos(k pi s / 10) */
    double tension;
    double gap;  /* the least between the witness and an obstacle's clearance */
    double seed; /* a whole number, for all the rest */
} witness_shape;

witness_shape random_witness(random_stream *r);

/* Sets the witness's cost. Free with route_plan_free. */
route_plan witness_scene(witness_shape shape, unsigned features, double *cost);
