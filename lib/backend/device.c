#include "lib/backend/device.h"

#include "lib/backend/failure.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

/* A fixed work-group size spares the driver a compilation for each new batch size. */
enum {
    GROUP_SIZE = 64,
    MAX_LANES = 4,
    BUFFERS = 3,
    MAX_COMMANDS = 2 * BUFFERS + 1 /* of one chunk: each buffer mapped and unmapped, and a kernel */
};
#define DEFAULT_CHUNK_BYTES ((size_t)32 << 20)

extern const char ab_measure_source[], ab_motion_source[], ab_search_source[], ab_level_source[],
    ab_residual_source[];

static const struct {
    const char *name, *source;
    cl_uint outputs;
} programs[PROGRAM_COUNT] = {
    [PROGRAM_MEASURE] = {"measure", ab_measure_source, 2},
    [PROGRAM_CUBICS] = {"cubics", ab_motion_source, 2},
    [PROGRAM_CONICS] = {"conics", ab_motion_source, 2},
    [PROGRAM_SEARCH] = {"search", ab_search_source, 1},
    [PROGRAM_LEVEL] = {"level", ab_level_source, 1},
    [PROGRAM_RESIDUAL] = {"residual", ab_residual_source, 1},
};

struct cl_runner {
    pthread_mutex_t lock;
    cl_device_id id;
    cl_context context;
    cl_command_queue queue;
    cl_kernel kernels[PROGRAM_COUNT];
    cl_mem buffers[BUFFERS]; /* the input, then the outputs */
    size_t buffer_sizes[BUFFERS];
    size_t group_sizes[PROGRAM_COUNT];
    size_t chunk_bytes;
    cl_event events[MAX_COMMANDS];
    const char *commands[MAX_COMMANDS]; /* the call behind each event */
    size_t command_count;
    bool is_single, prefers_vectors;
    char name[160];
};

static void read_limits(cl_runner *runner, const ab_device_info *info) {
    cl_ulong largest_buffer = DEFAULT_CHUNK_BYTES;
    clGetDeviceInfo(runner->id, CL_DEVICE_MAX_MEM_ALLOC_SIZE, sizeof largest_buffer,
                    &largest_buffer, NULL);
    runner->chunk_bytes = DEFAULT_CHUNK_BYTES;
    ab_device_limit_memory(runner, (size_t)largest_buffer);
    ab_device_limit_memory(runner, info->memory / 4);
    runner->prefers_vectors = info->is_cpu && !runner->is_single;
}

static bool has_drivers(void) {
    if (ab_drivers_are_inherited())
        ab_set_failure("OpenCL was started before a fork(), and cannot be used in the child");
    return !ab_drivers_are_inherited();
}

static bool open_queue(cl_runner *runner) {
    cl_int code = CL_SUCCESS;
    runner->context = clCreateContext(NULL, 1, &runner->id, NULL, NULL, &code);
    if (!ab_succeeded("clCreateContext", code))
        return false;
    runner->queue = clCreateCommandQueue(runner->context, runner->id, 0, &code);
    return ab_succeeded("clCreateCommandQueue", code);
}

ab_status ab_device_open(int number, ab_precision precision, cl_runner **runner) {
    cl_device_id id = NULL;
    ab_device_info info;
    const ab_status status = ab_find_device(number, &id, &info);
    if (status != AB_OK)
        return status;
    if (precision == AB_PRECISION_DOUBLE && !info.has_double)
        return AB_UNSUPPORTED;
    if (!has_drivers())
        return AB_DEVICE_FAILED;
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
    return open_queue(opened) ? AB_OK : AB_DEVICE_FAILED;
}

static void release_objects(const cl_runner *runner) {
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
}

void ab_device_close(cl_runner *runner) {
    if (!ab_drivers_are_inherited())
        release_objects(runner);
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

/* A kernel that needs many registers can allow smaller groups than its device does. */
static bool create_kernel(cl_runner *runner, device_program which, cl_program program) {
    cl_int code = CL_SUCCESS;
    size_t largest = 1;
    runner->kernels[which] = clCreateKernel(program, programs[which].name, &code);
    if (!ab_succeeded("clCreateKernel", code))
        return false;
    code = clGetKernelWorkGroupInfo(runner->kernels[which], runner->id, CL_KERNEL_WORK_GROUP_SIZE,
                                    sizeof largest, &largest, NULL);
    runner->group_sizes[which] = largest < GROUP_SIZE ? largest : GROUP_SIZE;
    return ab_succeeded("clGetKernelWorkGroupInfo", code);
}

static bool build_kernel(cl_runner *runner, device_program which) {
    if (runner->kernels[which])
        return true;
    char options[128];
    snprintf(options, sizeof options, "-cl-std=CL1.2 -w -DREAL_LANES=%zu %s",
             lanes_of(runner, which),
             runner->is_single ? "-DREAL_SINGLE -cl-single-precision-constant" : "");
    const char *source = programs[which].source;
    cl_int code = CL_SUCCESS;
    cl_program program = clCreateProgramWithSource(runner->context, 1, &source, NULL, &code);
    if (!ab_succeeded("clCreateProgramWithSource", code))
        return false;
    const bool is_built = ab_succeeded(
        "clBuildProgram", clBuildProgram(program, 1, &runner->id, options, NULL, NULL));
    if (!is_built)
        ab_add_build_log(program, programs[which].name, runner->id);
    const bool is_ready = is_built && create_kernel(runner, which, program);
    clReleaseProgram(program);
    return is_ready;
}

/* Sizes here and below are those of the host's doubles. A vector may reach past the last record. */
static bool reserve_buffer(cl_runner *runner, size_t index, size_t count, size_t record_size) {
    const size_t size = (count + MAX_LANES) * record_size;
    if (size <= runner->buffer_sizes[index])
        return true;
    if (runner->buffers[index])
        clReleaseMemObject(runner->buffers[index]);
    cl_int code = CL_SUCCESS;
    runner->buffers[index] = clCreateBuffer(runner->context, CL_MEM_READ_WRITE, size, NULL, &code);
    runner->buffer_sizes[index] = runner->buffers[index] ? size : 0;
    return ab_succeeded("clCreateBuffer", code);
}

static cl_event *next_event(cl_runner *runner) {
    return &runner->events[runner->command_count];
}

/* For a call that was given next_event. */
static bool is_queued(cl_runner *runner, const char *call, cl_int code) {
    if (code == CL_SUCCESS)
        runner->commands[runner->command_count++] = call;
    return ab_succeeded(call, code);
}

/* clFinish succeeds after a command has failed, so each event is asked. An earlier failure stays
 * the one that is reported. */
static bool finish_commands(cl_runner *runner, bool is_sound) {
    const cl_int finished = clFinish(runner->queue);
    for (size_t i = 0; i < runner->command_count; i++) {
        cl_int outcome = CL_COMPLETE;
        const cl_int code = clGetEventInfo(runner->events[i], CL_EVENT_COMMAND_EXECUTION_STATUS,
                                           sizeof outcome, &outcome, NULL);
        char command[64];
        snprintf(command, sizeof command, "the command of %s", runner->commands[i]);
        is_sound = is_sound && ab_succeeded("clGetEventInfo", code) &&
                   (outcome >= 0 || ab_succeeded(command, outcome));
        clReleaseEvent(runner->events[i]);
    }
    runner->command_count = 0;
    return is_sound && ab_succeeded("clFinish", finished);
}

static float *map_floats(cl_runner *runner, cl_mem buffer, cl_map_flags flags, size_t count) {
    cl_int code = CL_SUCCESS;
    float *floats = clEnqueueMapBuffer(runner->queue, buffer, CL_TRUE, flags, 0,
                                       count * sizeof(float), 0, NULL, next_event(runner), &code);
    return is_queued(runner, "clEnqueueMapBuffer", code) ? floats : NULL;
}

static bool unmap_floats(cl_runner *runner, cl_mem buffer, float *floats) {
    return floats && is_queued(runner, "clEnqueueUnmapMemObject",
                               clEnqueueUnmapMemObject(runner->queue, buffer, floats, 0, NULL,
                                                       next_event(runner)));
}

static bool upload(cl_runner *runner, cl_mem buffer, const double *values, size_t size) {
    if (!runner->is_single)
        return is_queued(runner, "clEnqueueWriteBuffer",
                         clEnqueueWriteBuffer(runner->queue, buffer, CL_FALSE, 0, size, values, 0,
                                              NULL, next_event(runner)));
    float *floats = map_floats(runner, buffer, CL_MAP_WRITE, size / sizeof *values);
    for (size_t i = 0; floats && i < size / sizeof *values; i++)
        floats[i] = (float)values[i];
    return unmap_floats(runner, buffer, floats);
}

static bool download(cl_runner *runner, cl_mem buffer, double *values, size_t size) {
    if (!runner->is_single)
        return is_queued(runner, "clEnqueueReadBuffer",
                         clEnqueueReadBuffer(runner->queue, buffer, CL_FALSE, 0, size, values, 0,
                                             NULL, next_event(runner)));
    float *floats = map_floats(runner, buffer, CL_MAP_READ, size / sizeof *values);
    for (size_t i = 0; floats && i < size / sizeof *values; i++)
        values[i] = floats[i];
    return unmap_floats(runner, buffer, floats);
}

/* A kernel takes the count, the input and its outputs. */
static bool launch(cl_runner *runner, const device_job *job, size_t count) {
    cl_kernel kernel = runner->kernels[job->program];
    const cl_uint records = (cl_uint)count;
    cl_int code = clSetKernelArg(kernel, 0, sizeof records, &records);
    for (cl_uint i = 0; i <= programs[job->program].outputs && code == CL_SUCCESS; i++) {
        cl_mem buffer = i == 0 || job->outputs[i - 1] ? runner->buffers[i] : NULL;
        code = clSetKernelArg(kernel, 1 + i, sizeof(cl_mem), &buffer);
    }
    const size_t group_size = runner->group_sizes[job->program];
    const size_t per_group = group_size * lanes_of(runner, job->program);
    const size_t items = (count + per_group - 1) / per_group * group_size;
    return ab_succeeded("clSetKernelArg", code) &&
           is_queued(runner, "clEnqueueNDRangeKernel",
                     clEnqueueNDRangeKernel(runner->queue, kernel, 1, NULL, &items, &group_size, 0,
                                            NULL, next_event(runner)));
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
    return finish_commands(runner, is_sound);
}

ab_status ab_device_run(cl_runner *runner, device_job job) {
    if (!has_drivers())
        return AB_DEVICE_FAILED;
    pthread_mutex_lock(&runner->lock);
    const size_t fitting = runner->chunk_bytes / (job.input_size + 2 * job.output_size);
    const size_t chunk = fitting > 2 * (size_t)MAX_LANES ? fitting - MAX_LANES : MAX_LANES;
    bool is_sound = build_kernel(runner, job.program);
    for (size_t first = 0; is_sound && first < job.count; first += chunk)
        is_sound =
            run_chunk(runner, &job, first, job.count - first < chunk ? job.count - first : chunk);
    pthread_mutex_unlock(&runner->lock);
    return is_sound ? AB_OK : AB_DEVICE_FAILED;
}
