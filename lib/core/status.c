#include <arcbend/base.h>

static const struct {
    const char *name, *text;
} statuses[] = {
    [AB_OK] = {"ok", "done"},
    [AB_DEGENERATE] = {"degenerate", "the answer is straight or folds back"},
    [AB_INFEASIBLE] = {"infeasible", "no curve satisfies the constraints"},
    [AB_INVALID] = {"invalid", "an argument is outside its valid range"},
    [AB_NOT_CONVERGED] = {"not_converged", "the iteration stopped short of its goal"},
    [AB_NO_MEMORY] = {"no_memory", "out of memory"},
    [AB_UNSUPPORTED] = {"unsupported", "this CPU or device lacks the instructions or precision"},
    [AB_NO_PLATFORM] = {"no_platform",
                        "no OpenCL platform is installed (on Debian: pocl-opencl-icd)"},
    [AB_NO_DEVICE] = {"no_device", "no such OpenCL device (PoCL offers none unless HOME or "
                                   "POCL_CACHE_DIR is writable)"},
    [AB_DEVICE_FAILED] = {"device_failed", "the OpenCL device failed to build or run a kernel"},
    [AB_FILE_FAILED] = {"file_failed", "a file could not be read or written"},
    [AB_CANCELLED] = {"cancelled", "the caller cancelled the search"},
};

static bool is_known(ab_status status) {
    return (size_t)status < sizeof statuses / sizeof *statuses;
}

const char *ab_status_name(ab_status status) {
    return is_known(status) ? statuses[status].name : "unknown";
}

const char *ab_status_text(ab_status status) {
    return is_known(status) ? statuses[status].text : "unknown status";
}

const char *ab_version(void) {
    return AB_VERSION;
}
