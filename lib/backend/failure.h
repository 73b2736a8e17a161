/* The cause behind AB_DEVICE_FAILED, kept for each thread. */
#pragma once

#include "lib/backend/platform.h"

void ab_set_failure(const char *text);

/* Whether the call succeeded. If not, it becomes the failure. */
bool ab_succeeded(const char *call, cl_int code);

/* Adds to the failure what the compiler said. */
void ab_add_build_log(cl_program program, const char *name, cl_device_id device);
