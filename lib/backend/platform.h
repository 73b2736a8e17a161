/* Finding OpenCL devices. */
#pragma once

#include <arcbend/engine.h>

#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

/* `number` may be AB_ANY_DEVICE. */
ab_status ab_find_device(int number, cl_device_id *device, ab_device_info *info);
