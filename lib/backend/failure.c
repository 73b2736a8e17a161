#include "lib/backend/failure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FAILURE_BYTES = 8192
};

static _Thread_local char failure[FAILURE_BYTES];

const char *ab_device_failure(void) {
    return failure;
}

void ab_set_failure(const char *text) {
    snprintf(failure, sizeof failure, "%s", text);
}

/* Those that a correct program can meet, or that a driver is apt to give. */
static const char *name_of(cl_int code) {
#define NAMED(code)                                                                                \
    { code, " (" #code ")" }
    static const struct {
        cl_int code;
        const char *name;
    } codes[] = {NAMED(CL_DEVICE_NOT_FOUND),       NAMED(CL_DEVICE_NOT_AVAILABLE),
                 NAMED(CL_COMPILER_NOT_AVAILABLE), NAMED(CL_MEM_OBJECT_ALLOCATION_FAILURE),
                 NAMED(CL_OUT_OF_RESOURCES),       NAMED(CL_OUT_OF_HOST_MEMORY),
                 NAMED(CL_BUILD_PROGRAM_FAILURE),  NAMED(CL_MAP_FAILURE),
                 NAMED(CL_INVALID_VALUE),          NAMED(CL_INVALID_COMMAND_QUEUE),
                 NAMED(CL_INVALID_BUILD_OPTIONS),  NAMED(CL_INVALID_KERNEL_NAME),
                 NAMED(CL_INVALID_KERNEL_ARGS),    NAMED(CL_INVALID_WORK_GROUP_SIZE),
                 NAMED(CL_INVALID_BUFFER_SIZE)};
#undef NAMED
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
        if (codes[i].code == code)
            return codes[i].name;
    return "";
}

bool ab_succeeded(const char *call, cl_int code) {
    if (code != CL_SUCCESS)
        snprintf(failure, sizeof failure, "%s returned %d%s", call, code, name_of(code));
    return code == CL_SUCCESS;
}

void ab_add_build_log(cl_program program, const char *name, cl_device_id device) {
    size_t size = 0;
    clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, 0, NULL, &size);
    char *log = calloc(size + 1, 1);
    if (log)
        clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, size, log, NULL);
    const size_t used = strlen(failure);
    snprintf(failure + used, sizeof failure - used, " for the kernel %s. The build log:\n%s", name,
             log ? log : "");
    free(log);
}
