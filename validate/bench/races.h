/* The groups of races, each of which adds its laps to the benchmark. */
#pragma once

#include "validate/bench/timing.h"

#include <arcbend/engine.h>

typedef struct {
    GArray *laps;
    char cpu[128], device[192];
    double start_up_seconds; /* of OpenCL: opening the device and the first call */
} benchmark;

void race_quadratics(benchmark *b, int device, size_t largest);
void race_segments(benchmark *b);
void race_splines(benchmark *b);
void race_solvers(benchmark *b);
void race_routes(benchmark *b);
void race_frames(benchmark *b);
