#include "lib/backend/platform.h"

#include "lib/core/forks.h"

#include <pthread.h>
#include <string.h>

enum {
    MAX_PLATFORMS = 16,
    MAX_DEVICES = 64,
    MAX_TEXT = 1024
};

static cl_device_id devices[MAX_DEVICES];
static cl_uint device_count, platform_count;
static unsigned fork_depth_at_start;

/* Once only, because some drivers are not thread-safe while they start. */
static void list_devices(void) {
    cl_platform_id platforms[MAX_PLATFORMS];
    fork_depth_at_start = ab_fork_depth();
    if (clGetPlatformIDs(MAX_PLATFORMS, platforms, &platform_count) != CL_SUCCESS)
        platform_count = 0;
    for (cl_uint i = 0; i < platform_count && i < MAX_PLATFORMS; i++) {
        const cl_uint room = MAX_DEVICES - device_count;
        cl_uint found = 0;
        if (clGetDeviceIDs(platforms[i], CL_DEVICE_TYPE_ALL, room, devices + device_count,
                           &found) == CL_SUCCESS)
            device_count += found < room ? found : room;
    }
}

static ab_device_info describe(cl_device_id device) {
    char texts[3][MAX_TEXT] = {{0}};
    cl_platform_id platform = NULL;
    cl_device_type type = 0;
    cl_device_fp_config doubles = 0;
    cl_ulong memory = 0;
    clGetDeviceInfo(device, CL_DEVICE_PLATFORM, sizeof(cl_platform_id), &platform, NULL);
    clGetDeviceInfo(device, CL_DEVICE_NAME, MAX_TEXT, texts[0], NULL);
    clGetPlatformInfo(platform, CL_PLATFORM_NAME, MAX_TEXT, texts[1], NULL);
    clGetDeviceInfo(device, CL_DEVICE_VERSION, MAX_TEXT, texts[2], NULL);
    clGetDeviceInfo(device, CL_DEVICE_TYPE, sizeof type, &type, NULL);
    clGetDeviceInfo(device, CL_DEVICE_DOUBLE_FP_CONFIG, sizeof doubles, &doubles, NULL);
    clGetDeviceInfo(device, CL_DEVICE_GLOBAL_MEM_SIZE, sizeof memory, &memory, NULL);
    /* A simulator claims every type, and runs on the CPU. */
    const bool is_cpu = (type & CL_DEVICE_TYPE_CPU) != 0;
    ab_device_info info = {.is_gpu = !is_cpu && (type & CL_DEVICE_TYPE_GPU) != 0,
                           .is_cpu = is_cpu,
                           .has_double = doubles != 0,
                           .memory = (size_t)memory};
    memcpy(info.name, texts[0], sizeof info.name - 1);
    memcpy(info.platform, texts[1], sizeof info.platform - 1);
    memcpy(info.version, texts[2], sizeof info.version - 1);
    return info;
}

static void list_devices_once(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, list_devices);
}

int ab_preferred_device(int rank) {
    list_devices_once();
    for (int merit = 2; merit >= 0; merit--) {
        for (cl_uint i = 0; i < device_count; i++) {
            const ab_device_info info = describe(devices[i]);
            if ((info.has_double ? 1 + info.is_gpu : 0) == merit && rank-- == 0)
                return (int)i;
        }
    }
    return (int)device_count;
}

bool ab_drivers_are_inherited(void) {
    return fork_depth_at_start != ab_fork_depth();
}

ab_status ab_find_device(int number, cl_device_id *device, ab_device_info *info) {
    list_devices_once();
    *info = (ab_device_info){0};
    if (platform_count == 0)
        return AB_NO_PLATFORM;
    if (number == AB_ANY_DEVICE)
        number = ab_preferred_device(0);
    if (number < 0 || (cl_uint)number >= device_count)
        return AB_NO_DEVICE;
    *device = devices[number];
    *info = describe(*device);
    return AB_OK;
}

ab_status ab_device_describe(int device, ab_device_info *info) {
    if (!info)
        return AB_INVALID;
    cl_device_id unused = NULL;
    return ab_find_device(device, &unused, info);
}
