/* Finding OpenCL devices. */
#pragma once

#include <arcbend/engine.h>

#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

/* The number of the device that AB_ANY_DEVICE tries after `rank` others, or one past the last. */
int ab_preferred_device(int rank);

ab_status ab_find_device(int number, cl_device_id *device, ab_device_info *info);

/* Once a device has been looked for: whether that was before a fork, which no driver survives. */
bool ab_drivers_are_inherited(void);
