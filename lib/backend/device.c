#include "lib/backend/device.h"

#include "lib/backend/platform.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

/* A fixed work-group size spares the driver a compilation for each new batch size. */
enum {
    GROUP_SIZE = 64,
    MAX_LANES = 4,
    BUFFERS = 3
};
#define DEFAULT_CHUNK_BYTES ((size_t)32 << 20)

extern const char ab_measure_source[], ab_search_source[], ab_level_source[], ab_residual_source[];

static const struct {
    const char *name, *source;
} programs[PROGRAM_COUNT] = {
    [PROGRAM_MEASURE] = {"measure", ab_measure_source},
    [PROGRAM_SEARCH] = {"search", ab_search_source},
    [PROGRAM_LEVEL] = {"level", ab_level_source},
    [PROGRAM_RESIDUAL] = {"residual", ab_residual_source},
};

struct cl_runner {
    pthread_mutex_t lock;
    cl_device_id id;
    cl_context context;
    cl_command_queue queue;
    cl_kernel kernels[PROGRAM_COUNT];
    cl_mem buffers[BUFFERS]; /* the input, then the outputs */
    size_t buffer_sizes[BUFFERS];
    size_t chunk_bytes, group_size;
    bool is_single, prefers_vectors;
    char name[160];
};

static void read_limits(cl_runner *runner, const ab_device_info *info) {
    cl_ulong largest_buffer = DEFAULT_CHUNK_BYTES;
    size_t largest_group = GROUP_SIZE;
    clGetDeviceInfo(runner->id, CL_DEVICE_MAX_MEM_ALLOC_SIZE, sizeof largest_buffer,
                    &largest_buffer, NULL);
    clGetDeviceInfo(runner->id, CL_DEVICE_MAX_WORK_GROUP_SIZE, sizeof largest_group, &largest_group,
                    NULL);
    runner->group_size = largest_group < GROUP_SIZE ? largest_group : GROUP_SIZE;
    runner->chunk_bytes = DEFAULT_CHUNK_BYTES;
    ab_device_limit_memory(runner, (size_t)largest_buffer);
    ab_device_limit_memory(runner, info->memory / 4);
    runner->prefers_vectors = info->is_cpu && !runner->is_single;
}

ab_status ab_device_open(int number, ab_precision precision, cl_runner **runner) {
    cl_device_id id = NULL;
    ab_device_info info;
    const ab_status status = ab_find_device(number, &id, &info);
    if (status != AB_OK)
        return status;
    if (precision == AB_PRECISION_DOUBLE && !info.has_double)
        return AB_UNSUPPORTED;
    cl_runner *opened = calloc(1, sizeof *opened);
    if (!opened)
        return AB_NO_MEMORY;
    *runner = opened;
    pthread_mutex_init(&opened->lock, NULL);
    opened->id = id;
    opened->is_single = precision == AB_PRECISION_SINGLE || !info.has_double;
    snprintf(opened->name, sizeof opened->name, "%s (%s, %s)", info.name,
             info.is_gpu   ? "GPU"
             : info.is_cpu ? "CPU"
                           : "accelerator",
             opened->is_single ? "single" : "double");
    read_limits(opened, &info);
    opened->context = clCreateContext(NULL, 1, &id, NULL, NULL, NULL);
    if (opened->context)
        opened->queue = clCreateCommandQueue(opened->context, id, 0, NULL);
    return opened->queue ? AB_OK : AB_DEVICE_FAILED;
}

void ab_device_close(cl_runner *runner) {
    for (size_t i = 0; i < BUFFERS; i++)
        if (runner->buffers[i])
            clReleaseMemObject(runner->buffers[i]);
    for (size_t i = 0; i < PROGRAM_COUNT; i++)
        if (runner->kernels[i])
            clReleaseKernel(runner->kernels[i]);
    if (runner->queue)
        clReleaseCommandQueue(runner->queue);
    if (runner->context)
        clReleaseContext(runner->context);
    pthread_mutex_destroy(&runner->lock);
    free(runner);
}

const char *ab_device_name(const cl_runner *runner) {
    return runner->name;
}

bool ab_device_is_single(const cl_runner *runner) {
    return runner->is_single;
}

void ab_device_limit_memory(cl_runner *runner, size_t bytes) {
    pthread_mutex_lock(&runner->lock);
    if (bytes < runner->chunk_bytes)
        runner->chunk_bytes = bytes;
    pthread_mutex_unlock(&runner->lock);
}

/* Records per work-item. */
static size_t lanes_of(const cl_runner *runner, device_program program) {
    return program == PROGRAM_MEASURE && runner->prefers_vectors ? MAX_LANES : 1;
}

static bool build_kernel(cl_runner *runner, device_program which) {
    if (runner->kernels[which])
        return true;
    char options[128];
    snprintf(options, sizeof options, "-cl-std=CL1.2 -w -DREAL_LANES=%zu %s",
             lanes_of(runner, which),
             runner->is_single ? "-DREAL_SINGLE -cl-single-precision-constant" : "");
    const char *source = programs[which].source;
    cl_program program = clCreateProgramWithSource(runner->context, 1, &source, NULL, NULL);
    if (!program)
        return false;
    if (clBuildProgram(program, 1, &runner->id, options, NULL, NULL) == CL_SUCCESS)
        runner->kernels[which] = clCreateKernel(program, programs[which].name, NULL);
    clReleaseProgram(program);
    return runner->kernels[which] != NULL;
}

/* Sizes here and below are those of the host's doubles. A vector may reach past the last record. */
static bool reserve_buffer(cl_runner *runner, size_t index, size_t count, size_t record_size) {
    const size_t size = (count + MAX_LANES) * record_size;
    if (size <= runner->buffer_sizes[index])
        return true;
    if (runner->buffers[index])
        clReleaseMemObject(runner->buffers[index]);
    runner->buffers[index] = clCreateBuffer(runner->context, CL_MEM_READ_WRITE, size, NULL, NULL);
    runner->buffer_sizes[index] = runner->buffers[index] ? size : 0;
    return runner->buffers[index] != NULL;
}

static float *map_floats(const cl_runner *runner, cl_mem buffer, cl_map_flags flags, size_t count) {
    return clEnqueueMapBuffer(runner->queue, buffer, CL_TRUE, flags, 0, count * sizeof(float), 0,
                              NULL, NULL, NULL);
}

static bool upload(const cl_runner *runner, cl_mem buffer, const double *values, size_t size) {
    if (!runner->is_single)
        return clEnqueueWriteBuffer(runner->queue, buffer, CL_FALSE, 0, size, values, 0, NULL,
                                    NULL) == CL_SUCCESS;
    float *floats = map_floats(runner, buffer, CL_MAP_WRITE, size / sizeof *values);
    for (size_t i = 0; floats && i < size / sizeof *values; i++)
        floats[i] = (float)values[i];
    return floats &&
           clEnqueueUnmapMemObject(runner->queue, buffer, floats, 0, NULL, NULL) == CL_SUCCESS;
}

static bool download(const cl_runner *runner, cl_mem buffer, double *values, size_t size) {
    if (!runner->is_single)
        return clEnqueueReadBuffer(runner->queue, buffer, CL_FALSE, 0, size, values, 0, NULL,
                                   NULL) == CL_SUCCESS;
    float *floats = map_floats(runner, buffer, CL_MAP_READ, size / sizeof *values);
    for (size_t i = 0; floats && i < size / sizeof *values; i++)
        values[i] = floats[i];
    return floats &&
           clEnqueueUnmapMemObject(runner->queue, buffer, floats, 0, NULL, NULL) == CL_SUCCESS;
}

/* A kernel takes the count, the input and its outputs. */
static bool launch(const cl_runner *runner, const device_job *job, size_t count) {
    cl_kernel kernel = runner->kernels[job->program];
    const cl_uint records = (cl_uint)count;
    bool is_set = clSetKernelArg(kernel, 0, sizeof records, &records) == CL_SUCCESS;
    for (cl_uint i = 0; i < (job->program == PROGRAM_MEASURE ? 3 : 2); i++) {
        cl_mem buffer = i == 0 || job->outputs[i - 1] ? runner->buffers[i] : NULL;
        is_set = is_set && clSetKernelArg(kernel, 1 + i, sizeof(cl_mem), &buffer) == CL_SUCCESS;
    }
    const size_t per_group = runner->group_size * lanes_of(runner, job->program);
    const size_t items = (count + per_group - 1) / per_group * runner->group_size;
    return is_set && clEnqueueNDRangeKernel(runner->queue, kernel, 1, NULL, &items,
                                            &runner->group_size, 0, NULL, NULL) == CL_SUCCESS;
}

static bool run_chunk(cl_runner *runner, const device_job *job, size_t first, size_t count) {
    const double *input = (const double *)job->input + first * job->input_size / sizeof(double);
    bool is_sound = reserve_buffer(runner, 0, count, job->input_size);
    for (size_t i = 0; i < 2; i++)
        if (job->outputs[i])
            is_sound = is_sound && reserve_buffer(runner, 1 + i, count, job->output_size);
    is_sound = is_sound && upload(runner, runner->buffers[0], input, count * job->input_size) &&
               launch(runner, job, count);
    for (size_t i = 0; i < 2; i++) {
        double *output = job->outputs[i];
        if (output && is_sound)
            is_sound = download(runner, runner->buffers[1 + i],
                                output + first * job->output_size / sizeof(double),
                                count * job->output_size);
    }
    return is_sound;
}

ab_status ab_device_run(cl_runner *runner, device_job job) {
    pthread_mutex_lock(&runner->lock);
    const size_t fitting = runner->chunk_bytes / (job.input_size + 2 * job.output_size);
    const size_t chunk = fitting > 2 * (size_t)MAX_LANES ? fitting - MAX_LANES : MAX_LANES;
    bool is_sound = build_kernel(runner, job.program);
    for (size_t first = 0; is_sound && first < job.count; first += chunk)
        is_sound =
            run_chunk(runner, &job, first, job.count - first < chunk ? job.count - first : chunk);
    is_sound = clFinish(runner->queue) == CL_SUCCESS && is_sound;
    pthread_mutex_unlock(&runner->lock);
    return is_sound ? AB_OK : AB_DEVICE_FAILED;
}
