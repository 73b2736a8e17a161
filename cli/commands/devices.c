#include "cli/commands/commands.h"
#include "validate/bench/bench.h"

static exit_status run(const arguments *given) {
    (void)given;
    char cpu[128];
    ab_device_info info;
    describe_cpu(cpu, sizeof cpu);
    printf("CPU: %s\n", cpu);
    const ab_status status = ab_device_describe(0, &info);
    if (status != AB_OK)
        printf("OpenCL is skipped: %s\n", ab_status_text(status));
    for (int i = 0; ab_device_describe(i, &info) == AB_OK; i++)
        printf("%d: %s (%s, %s, %zu MiB), %s, %s\n", i, info.name,
               info.is_gpu   ? "GPU"
               : info.is_cpu ? "CPU"
                             : "accelerator",
               info.has_double ? "double and single" : "single only", info.memory >> 20,
               info.platform, info.version);
    return EXIT_DONE;
}

const command devices_command = {
    .name = "devices",
    .usage = "arcbend devices",
    .summary = "List the CPU's vector path and the OpenCL devices.",
    .details = "Other commands take a device's number as --device N.",
    .example = "arcbend devices",
    .run = run,
};
