/* Preloaded, it makes OpenCL fail as a driver can. FAULT is "context", "build" or "command" for a
 * failure of the first of those, or "commands" for a failure of every kernel. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for RTLD_NEXT */
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define REAL(function) ((__typeof__(&(function)))dlsym(RTLD_NEXT, #function))

static bool is_fault(const char *name) {
    const char *fault = getenv("FAULT");
    return fault && strcmp(fault, name) == 0;
}

static bool fails_now(const char *name) {
    static bool has_failed;
    const bool fails = !has_failed && is_fault(name);
    has_failed = has_failed || fails;
    return fails;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
cl_context clCreateContext(const cl_context_properties *properties, cl_uint count,
                           const cl_device_id *devices,
                           void (*notify)(const char *, const void *, size_t, void *), void *data,
                           cl_int *code) {
    if (!fails_now("context"))
        return REAL(clCreateContext)(properties, count, devices, notify, data, code);
    *code = CL_DEVICE_NOT_AVAILABLE;
    return NULL;
}

cl_int clBuildProgram(cl_program program, cl_uint count, const cl_device_id *devices,
                      const char *options, void (*notify)(cl_program, void *), void *data) {
    return fails_now("build")
               ? CL_COMPILER_NOT_AVAILABLE
               : REAL(clBuildProgram)(program, count, devices, options, notify, data);
}

cl_int clGetEventInfo(cl_event event, cl_event_info name, size_t size, void *value,
                      size_t *written) {
    cl_command_type type = 0;
    REAL(clGetEventInfo)(event, CL_EVENT_COMMAND_TYPE, sizeof type, &type, NULL);
    const cl_int code = REAL(clGetEventInfo)(event, name, size, value, written);
    if (name == CL_EVENT_COMMAND_EXECUTION_STATUS && type == CL_COMMAND_NDRANGE_KERNEL &&
        (is_fault("commands") || fails_now("command")))
        *(cl_int *)value = CL_OUT_OF_RESOURCES;
    return code;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
