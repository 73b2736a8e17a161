#include "cli/commands/commands.h"
#include "cli/shared_flags.h"
#include "paper-repro/runner.h"
#include "validate/reference/referee.h"
#include "validate/validate.h"

static exit_status run(const arguments *given) {
    const char *name = flag_value(given, "--paper");
    repro_options options = {.is_full = has_flag(given, "--full"), .hears = &standard_error};
    if (name && !find_paper(name))
        return fail(EXIT_BAD_INPUT,
                    "there is no paper '%s'; choose quadratic, conic, g1, aspline or elastica",
                    name);
    size_t seed = DEFAULT_SEED;
    if (!flag_whole(given, "--seed", 0, (size_t)MAX_SEED, &seed))
        return EXIT_BAD_INPUT;
    options.seed = seed;
    const exit_status status = device_from_flags(given, &options.device);
    if (status != EXIT_DONE)
        return status;
    const repro_result result =
        reproduce(has_flag(given, "--out") ? flag_value(given, "--out") : "out",
                  name ? find_paper(name) : NULL, &options);
    return result == REPRO_DONE           ? EXIT_DONE
           : result == REPRO_CHECK_FAILED ? EXIT_CHECK_FAILED
                                          : EXIT_DEVICE_OR_FILE;
}

const command repro_command = {
    .name = "repro",
    .usage = "arcbend repro [--out DIR] [--paper NAME] [--full] [--seed N]",
    .summary = "Regenerate every figure, table and claim of the five papers.",
    .details = "Writes index.html, claims.csv and a folder for each paper. Exits 1 if a claim, the "
               "check\nof a figure or an accuracy check fails.",
    .example = "arcbend repro --paper conic --out conic-report",
    .flags = {{"--out", "DIR", "where to write (out)"},
              {"--paper", "NAME", "only quadratic, conic, g1, aspline or elastica"},
              {"--full", NULL, "use the paper's sample sizes, which takes four times as long"},
              SEED_FLAG,
              DEVICE_FLAG},
    .obstacle = referee_fault,
    .run = run,
};
