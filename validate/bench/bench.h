/* The benchmark. */
#pragma once

#include "validate/bench/races.h"

/* `largest` is the size of the largest batch. */
benchmark run_benchmark(int device, size_t largest);

/* The processor's model name. */
void describe_cpu(char *name, size_t size);

/* Each takes a benchmark, and suits write_file. */
bool benchmark_write_text(FILE *file, const void *content);
bool benchmark_write_json(FILE *file, const void *content);
