#include "figures/drawing/route.h"
#include "cli/commands/commands.h"
#include "cli/lines.h"
#include "cli/outputs.h"
#include "cli/pictures.h"
#include "cli/route_flags.h"
#include "cli/shared_flags.h"
#include "formats/csv/segments.h"
#include "formats/output.h"

#define TOTAL_COLUMNS "status,pieces,length,energy,cost,min_radius,clearance"

static void write_piece(GString *text, size_t index, const void *stroke) {
    const ab_segment curve = ab_stroke_segments(stroke)[index];
    append_curve_row(text, "", curve);
    append_line(g_string_truncate(text, text->len - 1), ",",
                (double[]){ab_segment_length(curve), ab_segment_energy(curve)}, 2);
}

static void print_pieces(FILE *out, const ab_stroke *stroke) {
    fputs(CURVE_ROW_COLUMNS ",length,energy\n", out);
    write_lines(out, ab_stroke_segment_count(stroke), SIZE_MAX, write_piece, stroke);
}

static void print_total(FILE *out, ab_status status, const ab_route_result *result) {
    const ab_stroke *stroke = ab_route_stroke(result);
    const double cells[] = {stroke ? (double)ab_stroke_segment_count(stroke) : NAN,
                            ab_stroke_length(stroke),
                            ab_stroke_energy(stroke),
                            ab_route_cost(result),
                            ab_stroke_min_radius(stroke, NULL),
                            ab_route_clearance(result)};
    GString *text = g_string_new(TOTAL_COLUMNS "\n");
    append_line(g_string_append(text, ab_status_name(status)), ",", cells, COUNT(cells));
    fputs(text->str, out);
    g_string_free(text, TRUE);
}

static exit_status save_svg(const arguments *given, const ab_stroke *stroke) {
    const drawing_writer *writer = svg_format.writer;
    const size_t count = ab_stroke_segment_count(stroke);
    ab_curve *curves = g_new0(ab_curve, count);
    for (size_t i = 0; i < count; i++)
        curves[i].segment = ab_stroke_segments(stroke)[i];
    void *document = writer->open(&standard_error);
    writer->begin_shape(document, &(written_shape){.page.pixels_per_unit = pixels_in(
                                                       unit_named(flag_value(given, "--unit"))),
                                                   .label_names = (const char *[]){"id"},
                                                   .labels = (const char *[]){"route"},
                                                   .label_count = 1});
    const bool is_saved =
        writer->add_stroke(document, (ab_contour){curves, count, false}) == IO_DONE &&
        write_file(flag_value(given, "-o"), writer->write, document, &standard_error);
    writer->close(document);
    g_free(curves);
    return is_saved ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
}

static exit_status report_outcome(const arguments *given, ab_status found,
                                  const ab_route_result *result) {
    const double error = ab_route_cost_error(result);
    if (found != AB_OK)
        return fail(EXIT_CHECK_FAILED, "%s: %s", ab_status_name(found), ab_route_cause(result));
    if (ab_route_is_within_tolerance(result))
        return EXIT_DONE;
    if (isfinite(error))
        say("warning: the route meets its constraints, but its cost is not known to be within the "
            "tolerance; its estimated relative error is %.1e",
            error);
    else
        say("warning: the route meets its constraints, but the error of its cost could not be "
            "estimated");
    return has_flag(given, "--strict") ? EXIT_CHECK_FAILED : EXIT_DONE;
}

/* A failure is plotted too, since the obstacles often show its cause. */
static exit_status deliver(const arguments *given, const route_plan *plan, ab_status found,
                           const ab_route_result *result) {
    const ab_stroke *stroke = ab_route_stroke(result);
    const exit_status plotted =
        has_flag(given, "--plot")
            ? save_picture(given, "--plot", paint_route, &(planned_route){plan, result})
            : EXIT_DONE;
    const exit_status saved = stroke && has_flag(given, "-o") ? save_svg(given, stroke) : EXIT_DONE;
    if (has_flag(given, "--total"))
        print_total(stream_for_text(given), found, result);
    else if (stream_for_text(given) == stdout)
        print_pieces(stdout, stroke);
    const exit_status solved = report_outcome(given, found, result);
    return MAX(solved, MAX(plotted, saved));
}

static exit_status solve(const arguments *given, const route_plan *plan) {
    ab_route_result *result = NULL;
    const ab_status found = route_plan_solve(plan, NULL, &result);
    const exit_status status = !result || found == AB_NO_MEMORY ? fail_in_library(found)
                               : found == AB_INVALID
                                   ? fail(EXIT_BAD_INPUT, "%s", ab_route_cause(result))
                                   : deliver(given, plan, found, result);
    ab_route_result_free(result);
    return status;
}

static bool is_svg_name(const arguments *given) {
    const char *ending = strrchr(flag_value(given, "-o"), '.');
    return (ending && g_ascii_strcasecmp(ending, ".svg") == 0) || stream_for_text(given) != stdout;
}

static exit_status run(const arguments *given) {
    if (has_flag(given, "-o") && !is_svg_name(given))
        return fail(EXIT_BAD_INPUT, "-o %s: the name must end in .svg; --plot draws a picture",
                    flag_value(given, "-o"));
    if (!picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    route_plan plan = route_plan_new();
    exit_status status = plan_from_flags(given, &plan);
    if (status == EXIT_DONE)
        status = solve(given, &plan);
    route_plan_free(&plan);
    return status;
}

const command route_command = {
    .name = "route",
    .usage = "arcbend route --from X,Y[,ANGLE] --to X,Y[,ANGLE] [--via X,Y[,ANGLE]]... [--circle "
             "X,Y,R]...\n"
             "                     [--line X,Y,X,Y]... [--avoid FILE] [--tension T | --length L] "
             "[--total]",
    .summary = "Find the least bent or shortest curve through points and round obstacles.",
    .details = "Angles are degrees, and point the way of travel; without one the direction is "
               "free. Writes a row\n"
               "for each segment, as measure does. The shortest route is the global minimum; with "
               "--min-radius it is\n"
               "Dubins' path, or the best found among obstacles. The least bent is the best local "
               "minimum found. Warns\n"
               "if the cost may miss the tolerance. Exits 1, with the cause, if there is no route "
               "or none is found.",
    .example = "arcbend route --from 0,0,0 --to 10,2,0 --circle 5,1,1.5 --clearance 0.2 --total",
    .flags = {ROUTE_FLAGS,
              {"--total", NULL, "write " TOTAL_COLUMNS},
              PLOT_FLAGS("the route and its curvature"),
              {"-o", "FILE", "write the route itself as SVG; - is standard output"},
              {"--strict", NULL,
               "exit 1 if the cost may miss the tolerance, or geometry was skipped"}},
    .repeating = REPEATING_ROUTE_FLAGS,
    .run = run,
};
