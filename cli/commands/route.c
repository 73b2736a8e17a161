#include "figures/drawing/route.h"
#include "cli/commands/commands.h"
#include "cli/lines.h"
#include "cli/outputs.h"
#include "cli/pictures.h"
#include "cli/route_blockers.h"
#include "cli/route_drawings.h"
#include "cli/route_flags.h"
#include "cli/shared_flags.h"
#include "formats/csv/segments.h"

#define TOTAL_COLUMNS "status,pieces,length,energy,cost,min_radius,clearance"
#define TOTAL_NUMBERS 6
#define DETAIL_COLUMNS "cost_error,crossings,from_fx,from_fy,from_moment,to_fx,to_fy,to_moment"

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

/* NaN without a route. */
static double crossings_of(const ab_route_result *result) {
    size_t count = 0;
    return ab_route_crossings(result, &count) == AB_OK ? (double)count : NAN;
}

static void print_total(FILE *out, ab_status status, const ab_route_result *result,
                        bool with_details) {
    const ab_stroke *stroke = ab_route_stroke(result);
    ab_route_load from;
    ab_route_load to;
    ab_route_loads(result, &from, &to);
    const double cells[] = {stroke ? (double)ab_stroke_segment_count(stroke) : NAN,
                            ab_stroke_length(stroke),
                            ab_stroke_energy(stroke),
                            ab_route_cost(result),
                            ab_stroke_min_radius(stroke, NULL),
                            ab_route_clearance(result),
                            ab_route_cost_error(result),
                            with_details ? crossings_of(result) : NAN,
                            from.force.x,
                            from.force.y,
                            from.moment,
                            to.force.x,
                            to.force.y,
                            to.moment};
    GString *text =
        g_string_new(with_details ? TOTAL_COLUMNS "," DETAIL_COLUMNS "\n" : TOTAL_COLUMNS "\n");
    append_line(g_string_append(text, ab_status_name(status)), ",", cells,
                with_details ? COUNT(cells) : TOTAL_NUMBERS);
    fputs(text->str, out);
    g_string_free(text, TRUE);
}

static exit_status report_failure(const route_plan *plan, ab_status found,
                                  const ab_route_result *result) {
    GString *cause = g_string_new(ab_route_cause(result));
    append_blockers(cause, plan, result);
    say("%s: %s", ab_status_name(found), cause->str);
    g_string_free(cause, TRUE);
    return EXIT_CHECK_FAILED;
}

static void warn_of_shape(const route_plan *plan, const ab_route_result *result) {
    const double crossings = plan->settings[AB_ROUTE_LENGTH] > 0 ? crossings_of(result) : 0;
    if (crossings > 0)
        say("warning: the cable crosses itself %g %s, which a flat strip cannot", crossings,
            crossings > 1 ? "times" : "time");
    if (plan->start->len > 0 && !ab_route_follows_start(result))
        say("warning: the shape of --start led to no route, so this one is from a fresh search");
}

static exit_status report_outcome(const arguments *given, const route_plan *plan, ab_status found,
                                  const ab_route_result *result) {
    const double error = ab_route_cost_error(result);
    if (found != AB_OK)
        return report_failure(plan, found, result);
    warn_of_shape(plan, result);
    if (ab_route_is_within_tolerance(result))
        return EXIT_DONE;
    if (isfinite(error))
        say("warning: the route meets its constraints, but its cost is not known to be within the "
            "tolerance; its estimated relative error is %.1e",
            error);
    else if (has_flag(given, "--time-limit"))
        say("warning: the route meets its constraints, but in the time limit its cost is not known "
            "to have come within the tolerance");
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
    const exit_status saved =
        stroke && has_flag(given, "-o") ? save_route_drawing(given, plan, stroke) : EXIT_DONE;
    if (has_flag(given, "--total"))
        print_total(stream_for_text(given), found, result, has_flag(given, "--details"));
    else if (stream_for_text(given) == stdout)
        print_pieces(stdout, stroke);
    const exit_status solved = report_outcome(given, plan, found, result);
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

static exit_status run(const arguments *given) {
    if (has_flag(given, "--details") && !has_flag(given, "--total"))
        return fail(EXIT_BAD_INPUT, "--details goes with --total");
    if (has_flag(given, "-o") && !route_output_format(given))
        return EXIT_BAD_INPUT;
    if (!picture_flags_are_valid(given, "--plot") || !outputs_differ(given))
        return EXIT_BAD_INPUT;
    route_plan plan = route_plan_new();
    plan.settings[AB_ROUTE_LOADS] = has_flag(given, "--details");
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
    .details =
        "Angles are degrees, and point the way of travel; without one the direction is free.\n"
        "Writes a row for each segment, as measure does. The shortest route is the global\n"
        "minimum; with --min-radius it is Dubins' path, or the best found among obstacles or\n"
        "with --sharpness. The least bent is the best local minimum found. Warns if the cost\n"
        "may miss the tolerance. Exits 1, with the cause, if there is no route or none is\n"
        "found.",
    .example = "arcbend route --from 0,0,0 --to 10,2,0 --circle 5,1,1.5 --clearance 0.2 --total",
    .flags = {ROUTE_FLAGS,
              {"--total", NULL, "write " TOTAL_COLUMNS},
              {"--details", NULL,
               "add cost_error, crossings, and the force and moment on each end to --total"},
              PLOT_FLAGS("the route and its curvature"),
              {"-o", "FILE",
               "write the route as .svg or .dxf, in the coordinates of --avoid's file; - is "
               "standard output"},
              {"--strict", NULL,
               "exit 1 if the cost may miss the tolerance, or geometry was skipped"}},
    .repeating = REPEATING_ROUTE_FLAGS,
    .run = run,
};
