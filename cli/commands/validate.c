#include "validate/validate.h"
#include "cli/commands/commands.h"
#include "cli/outputs.h"
#include "cli/shared_flags.h"

static exit_status require_opencl(int device) {
    ab_engine *engine = NULL;
    ab_status status = ab_engine_open_device(device, AB_PRECISION_BEST, &engine);
    double length = 0;
    if (status == AB_OK)
        status = ab_quad_measure_many(engine, &(ab_quad){{0, 0}, {1, 1}, {2, 0}}, 1, &length, NULL);
    ab_engine_close(engine);
    return status == AB_OK
               ? EXIT_DONE
               : fail(EXIT_DEVICE_OR_FILE, "--require-opencl: %s", ab_status_text(status));
}

static exit_status run(const arguments *given) {
    validation_options options = {.samples = DEFAULT_SAMPLES};
    size_t seed = DEFAULT_SEED;
    if (!flag_whole(given, "--samples", 1, 1000000, &options.samples) ||
        !flag_whole(given, "--seed", 0, SIZE_MAX, &seed) ||
        !picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    options.seed = seed;
    exit_status status = device_from_flags(given, &options.device);
    if (status == EXIT_DONE && has_flag(given, "--require-opencl"))
        status = require_opencl(options.device);
    if (status != EXIT_DONE)
        return status;
    if (has_flag(given, "--plot")) {
        sheet *page = sheet_new();
        draw_accuracy(page);
        status = save_picture(given, "--plot", page);
    }
    report findings = run_validation(options);
    const exit_status delivered = deliver_report(given, &findings);
    report_free(&findings);
    return MAX(status, delivered);
}

const command validate_command = {
    .name = "validate",
    .usage =
        "arcbend validate [--samples N] [--seed N] [--json FILE] [--junit FILE] [--require-opencl]",
    .summary = "Check the library against MPFR, GSL and brute force.",
    .details = "Prints a line for each check and family. The worst input is given as arguments to "
               "arcbend.\nA path that this machine cannot run is reported as skipped. Exits 1 if a "
               "check fails.",
    .example = "arcbend validate --samples 20 --junit accuracy.xml",
    .flags = {{"--samples", "N",
               "curves in each family of quadratics; other checks take a share (200)"},
              SEED_FLAG,
              REPORT_FLAGS,
              {"--plot", "FILE", "also draw error against nearness to degeneracy"},
              {"--require-opencl", NULL, "exit 3 rather than skip OpenCL"},
              DEVICE_FLAG},
    .run = run,
};
