#include "validate/bench/bench.h"
#include "cli/commands/commands.h"
#include "cli/measuring/drawing_races.h"
#include "cli/measuring/race.h"
#include "cli/outputs.h"
#include "cli/shared_flags.h"
#include "formats/output.h"

#define TABLE_ROWS 200000

static exit_status run(const arguments *given) {
    size_t largest = 10000000;
    int device = AB_ANY_DEVICE;
    if (!flag_whole(given, "--largest", 1000, 100000000, &largest))
        return EXIT_BAD_INPUT;
    const exit_status status = device_from_flags(given, &device);
    if (status != EXIT_DONE)
        return status;
    benchmark results = run_benchmark(device, largest);
    race_table(&results, MIN(largest, TABLE_ROWS));
    race_drawings(&results);
    const bool is_saved =
        !has_flag(given, "--json") ||
        write_file(flag_value(given, "--json"), benchmark_write_json, &results, &standard_error);
    benchmark_write_text(stream_for_text(given), &results);
    g_array_free(results.laps, TRUE);
    return is_saved ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
}

const command bench_command = {
    .name = "bench",
    .usage = "arcbend bench [--json FILE]",
    .summary = "Time the library, each row beside its baseline in the same run.",
    .details =
        "The ratio is the baseline's time over ours, and the difference is the median relative "
        "one\nbetween their results. A missed target is shown, and is not an error.",
    .example = "arcbend bench --largest 100000 --json speeds.json",
    .flags = {{"--json", "FILE", "also write the rows as JSON; - is standard output"},
              {"--largest", "N", "curves in the largest batch (10000000, which needs 1 GB)"},
              DEVICE_FLAG},
    .run = run,
};
