#include "cli/commands/commands.h"
#include "cli/measuring/sampler.h"

static exit_status run(const arguments *given) {
    size_t count = 0;
    double step = 0;
    if (has_flag(given, "--count") == has_flag(given, "--step"))
        return fail(EXIT_BAD_INPUT, "sample needs one of --count N and --step D");
    if (!flag_whole(given, "--count", 1, MAX_SAMPLES, &count) ||
        !flag_numbers(given, "--step", &step, 1))
        return EXIT_BAD_INPUT;
    if (count == 0 && !(step > 0))
        return fail(EXIT_BAD_INPUT, "--step must be positive");
    read_request request = sample_request();
    return request_from_flags(given, &request) ? sample_inputs(&request, count, step, stdout)
                                               : EXIT_BAD_INPUT;
}

const command sample_command = {
    .name = "sample",
    .usage = "arcbend sample [FILE...] (--count N | --step D) [--join]",
    .summary = "Write evenly spaced points, with tangent and curvature.",
    .details = "Reads what measure reads. Each row of a table, subpath of a drawing or contour of "
               "a glyph is\nsampled from its own start. Appends distance,t,x,y,tx,ty,curvature, "
               "where tx,ty is the unit\ntangent, and t belongs to the segment that the row shows. "
               "On a spline, t is the parameter of\nits knots. A table with a z also gets z,tz.",
    .example = "arcbend sample --cubic 0,0,0,1,1,1,1,0 --count 5",
    .flags = {{"--count", "N", "this many points, both ends included"},
              {"--step", "D", "a point at every multiple of this distance"},
              JOIN_FLAG,
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
