/* Flags that several commands take, and what they mean. */
#pragma once

#include "cli/arguments.h"
#include "validate/report.h"

/* clang-format off */
#define DEVICE_FLAG {"--device", "N", "the OpenCL device, as numbered by 'arcbend devices'"}
#define BACKEND_FLAGS \
    {"--backend", "NAME", "auto (the CPU's fastest path), scalar, simd or opencl"}, \
    {"--precision", "NAME", "double or single, on an OpenCL device; the default is its best"}, \
    DEVICE_FLAG
#define PROBLEM_FLAGS \
    {"--minimize", "WHAT", "length or energy"}, \
    {"--from", "X,Y", "the first end"}, \
    {"--to", "X,Y", "the last end"}, \
    {"--circle", "X,Y,R", "the circle to touch"}, \
    {"--line", "X,Y,X,Y", "the line to touch, by two of its points"}, \
    {"--all", NULL, "every local minimum, best first"}, \
    {"--clear", NULL, "the best curve that never enters the disc"}
#define REPORT_FLAGS \
    {"--json", "FILE", "also write the report as JSON; - is standard output"}, \
    {"--junit", "FILE", "also write it as JUnit XML"}
#define SEED_FLAG {"--seed", "N", "the seed of the random samples (1)"}
/* clang-format on */

/* AB_ANY_DEVICE unless one is named, which must then exist. */
exit_status device_from_flags(const arguments *given, int *device);

/* Leaves NULL for the automatic choice. */
exit_status engine_from_flags(const arguments *given, ab_engine **engine);

/* Overwrites the parts of the problem that are given, and checks the whole. */
bool problem_from_flags(const arguments *given, ab_tangency *problem);

/* The same, for a command that has no --minimize. */
bool geometry_from_flags(const arguments *given, ab_tangency *problem);

/* Why the problem is AB_INVALID, or NULL. */
const char *problem_fault(ab_tangency problem);

/* Prints the report, and writes --json and --junit. Returns 1 if a check failed. */
exit_status deliver_report(const arguments *given, const report *findings);
