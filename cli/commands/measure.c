#include "cli/commands/commands.h"
#include "cli/measuring/cuts.h"
#include "cli/measuring/measurer.h"
#include "cli/measuring/tally.h"
#include "cli/shared_flags.h"
#include "formats/csv/spline_rows.h"
#include "validate/enclosure/enclosure.h"

#include <float.h>

static bool options_from_flags(const arguments *given, measure_options *options) {
    int by = has_flag(given, "--total") ? IN_TOTAL : BY_SEGMENT;
    if (has_flag(given, "--total") && has_flag(given, "--by")) {
        say("give --total or --by, not both");
        return false;
    }
    *options = (measure_options){.wants_radius =
                                     has_flag(given, "--radius") || has_flag(given, "--min-radius"),
                                 .wants_enclosures = has_flag(given, "--enclose"),
                                 .wants_cuts = has_flag(given, "--cuts"),
                                 .out = stdout};
    if (!flag_choice(given, "--by", "stroke|shape|file|layer", &by))
        return false;
    options->by = (grouping)by;
    if (options->wants_cuts && by == BY_SEGMENT) {
        say("--cuts goes with --by or --total");
        return false;
    }
    return flag_within(given, "--min-radius", 0, DBL_MAX, &options->least_radius);
}

static exit_status run(const arguments *given) {
    measure_options options;
    if (!options_from_flags(given, &options))
        return EXIT_BAD_INPUT;
    exit_status status = engine_from_flags(given, &options.engine);
    read_request request = measure_request(options);
    if (status == EXIT_DONE)
        status = request_from_flags(given, &request) ? measure_inputs(&request, options)
                                                     : EXIT_BAD_INPUT;
    ab_engine_close(options.engine);
    return status;
}

const command measure_command = {
    .name = "measure",
    .usage =
        "arcbend measure [FILE...] [--total | --by stroke|shape|layer|file] [--radius] [--cuts]",
    .summary = "Give the length and energy of each curve.",
    .details =
        "FILE is an SVG or DXF drawing, a font, or CSV with the columns x0,y0,x1,y1,x2,y2; with w "
        "a row is a\n"
        "conic, and with x3,y3 a cubic. With no FILE, or -, it reads standard input. With several, "
        "a\n"
        "column file leads. Appends length,energy to each segment. Energy is half the integral of\n"
        "squared curvature; corners between segments do not count.\n"
        "A table may also hold Bezier curves with z0,z1,... or x4,y4,...; a NURBS a row, as the "
        "lists\n" NURBS_COLUMNS "; or points x,y,z, which are polylines.\n"
        "--by writes the labels, then " TALLY_COLUMNS ".\n"
        "singular counts the segments of infinite energy, and max_corner is in degrees.\n"
        "--cuts counts the strokes, each of which is a pierce, and gives the area that the closed "
        "ones\n"
        "enclose, less their holes.\n"
        "--enclose appends " ENCLOSURE_COLUMNS ". The exact values of the\n"
        "segments, as they were read into doubles, lie between these. They are at most 2 ulps "
        "apart,\n"
        "or there is a warning.",
    .example = "arcbend measure --path 'M0 0 Q1 2 2 0 T4 0' --total",
    .flags = {{"--total", NULL, "one row for the whole input"},
              {"--by", "WHAT",
               "a row for each stroke, shape (element, entity, glyph or row), layer or file"},
              {"--cuts", NULL, "with those, also append " CUT_COLUMNS},
              {"--radius", NULL, "also append min_radius,t_tightest"},
              {"--min-radius", "R", "the same, and exit 1 if a segment bends tighter than R"},
              {"--enclose", NULL, "also append intervals that are proved to hold the exact values"},
              JOIN_FLAG,
              CURVE_FLAGS,
              BACKEND_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
