/* The benchmark. */
#pragma once

#include "validate/bench/timing.h"

#include <arcbend/engine.h>

typedef struct {
    GArray *laps;
    char cpu[128], device[192];
    double start_up_seconds; /* of OpenCL: opening the device and the first call */
} benchmark;

/* `largest` is the size of the largest batch. */
benchmark run_benchmark(int device, size_t largest);

/* The processor's model name. */
void describe_cpu(char *name, size_t size);

/* The groups of races. */
void race_quadratics(benchmark *b, int device, size_t largest);
void race_cubics(benchmark *b);
void race_solvers(benchmark *b);
void race_frames(benchmark *b);

/* Each takes a benchmark, and suits write_file. */
bool benchmark_write_text(FILE *file, const void *content);
bool benchmark_write_json(FILE *file, const void *content);
