#include "validate/validate.h"
#include "cli/commands/commands.h"
#include "cli/outputs.h"
#include "cli/pictures.h"
#include "cli/shared_flags.h"
#include "validate/reference/referee.h"
#include "validate/search/search.h"

static exit_status require_opencl(int device) {
    ab_engine *engine = NULL;
    ab_status status = ab_engine_open_device(device, AB_PRECISION_BEST, &engine);
    double length = 0;
    if (status == AB_OK)
        status = ab_quad_measure_many(engine, &(ab_quad){{0, 0}, {1, 1}, {2, 0}}, 1, &length, NULL);
    ab_engine_close(engine);
    return status == AB_OK ? EXIT_DONE : fail_in_library(status);
}

static exit_status deliver_and_free(const arguments *given, report findings) {
    const exit_status status = deliver_report(given, &findings);
    report_free(&findings);
    return status;
}

static exit_status replay(const arguments *given) {
    char **parts = g_strsplit(flag_value(given, "--replay"), "=", 2);
    double numbers[MAX_INPUTS];
    const size_t count =
        parts[0] && parts[1] ? parse_number_list(parts[1], numbers, MAX_INPUTS) : 0;
    report findings = replay_input(count > 0 ? parts[0] : "", numbers, count);
    g_strfreev(parts);
    if (findings.findings->len > 0)
        return deliver_and_free(given, findings);
    report_free(&findings);
    return fail(EXIT_BAD_INPUT, "--replay needs a function and its valid inputs, as a search "
                                "prints them, such as quad_length=0,0,1,2,2,0");
}

static exit_status search(const arguments *given, uint64_t seed) {
    search_options options = {
        .seed = seed, .prefix = has_flag(given, "--only") ? flag_value(given, "--only") : ""};
    if (has_flag(given, "--search") == has_flag(given, "--climbs"))
        return fail(EXIT_BAD_INPUT, "a search needs one of --search SECONDS and --climbs N");
    if (!flag_within(given, "--search", 0.01, 1e6, &options.seconds) ||
        !flag_whole(given, "--climbs", 1, 1000000, &options.climbs))
        return EXIT_BAD_INPUT;
    report findings = run_search(options);
    if (findings.findings->len > 0)
        return deliver_and_free(given, findings);
    report_free(&findings);
    return fail(EXIT_BAD_INPUT,
                "--only: no function's name begins with '%s'; --climbs 1 shows them all",
                options.prefix);
}

static exit_status run(const arguments *given) {
    validation_options options = {.samples = DEFAULT_SAMPLES};
    size_t seed = DEFAULT_SEED;
    if (!flag_whole(given, "--samples", 1, 1000000, &options.samples) ||
        !flag_whole(given, "--seed", 0, SIZE_MAX, &seed) ||
        !picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    options.seed = seed;
    if (has_flag(given, "--replay"))
        return replay(given);
    if (has_flag(given, "--search") || has_flag(given, "--climbs") || has_flag(given, "--only"))
        return search(given, seed);
    exit_status status = device_from_flags(given, &options.device);
    if (status == EXIT_DONE && has_flag(given, "--require-opencl"))
        status = require_opencl(options.device);
    if (status != EXIT_DONE)
        return status;
    if (has_flag(given, "--plot"))
        status = save_picture(given, "--plot", paint_accuracy, NULL);
    report findings = run_validation(options);
    findings.layout = has_flag(given, "--verbose") ? LINE_PER_FAMILY : LINE_PER_CHECK;
    const exit_status delivered = deliver_and_free(given, findings);
    return MAX(status, delivered);
}

const command validate_command = {
    .name = "validate",
    .usage = "arcbend validate [--samples N] [--seed N] [--json FILE] [--junit FILE] "
             "[--require-opencl]\n"
             "       arcbend validate (--search SECONDS | --climbs N) [--only NAME] [--seed N]",
    .summary = "Check the library against Arb, GSL and brute force.",
    .details = "Prints a line for each check: how many cases were over the bound, and the worst "
               "finite error.\n"
               "A failure comes with a command that replays it. What this machine cannot run is "
               "reported as\n"
               "skipped. A search climbs on each function's error and time, instead of sampling. "
               "Exits 1 if\n"
               "a check fails.",
    .example = "arcbend validate --samples 20 --junit accuracy.xml",
    .flags = {{"--samples", "N",
               "curves in each family of quadratics; other checks take a share (200)"},
              {"--verbose", NULL, "a line for each family of each check"},
              {"--search", "SECONDS", "search this long for the worst errors and times"},
              {"--climbs", "N",
               "search the errors with N climbs a function, which repeats exactly"},
              {"--only", "NAME", "search only the functions whose names begin so"},
              {"--replay", "NAME=X,...", "try one input that a search printed"},
              SEED_FLAG,
              REPORT_FLAGS,
              PLOT_FLAGS("error against nearness to degeneracy"),
              {"--require-opencl", NULL, "exit 3 rather than skip OpenCL"},
              DEVICE_FLAG},
    .obstacle = referee_fault,
    .run = run,
};
