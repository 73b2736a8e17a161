/* Running the embedded OpenCL programs over arrays of records. */
#pragma once

#include <arcbend/engine.h>

typedef struct cl_runner cl_runner;

typedef enum {
    PROGRAM_MEASURE,
    PROGRAM_CUBICS,
    PROGRAM_CONICS,
    PROGRAM_SEARCH,
    PROGRAM_LEVEL,
    PROGRAM_RESIDUAL,
    PROGRAM_COUNT
} device_program;

/* Records hold doubles only, and are converted to and from floats in single precision. A NULL
 * output reaches the kernel as a null pointer. Sizes are bytes per record. */
typedef struct {
    device_program program;
    size_t count;
    const void *input;
    size_t input_size;
    void *outputs[2];
    size_t output_size;
} device_job;

ab_status ab_device_open(int number, ab_precision precision, cl_runner **runner);
void ab_device_close(cl_runner *runner);
const char *ab_device_name(const cl_runner *runner);
bool ab_device_is_single(const cl_runner *runner);
void ab_device_limit_memory(cl_runner *runner, size_t bytes);
ab_status ab_device_run(cl_runner *runner, device_job job);
