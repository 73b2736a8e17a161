#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/lines.h"
#include "cli/outputs.h"
#include "cli/strokes.h"
#include "formats/output.h"
#include "formats/svg/writer.h"

enum {
    AS_SVG,
    AS_CSV,
    THREADED_FROM = 256
};

typedef struct {
    stroke_gatherer strokes;
    svg_writer svg;
    bool has_rows;
} svg_converter;

static void start_svg(const char *headings, void *context) {
    svg_converter *c = context;
    c->svg = svg_writer_new(headings);
}

/* The size on paper is kept if all the inputs agree on it. */
static bool gather_for_svg(const row_batch *batch, void *context) {
    svg_converter *c = context;
    const double pixels = batch->from->pixels_per_unit;
    c->svg.pixels_per_unit = !c->has_rows || c->svg.pixels_per_unit == pixels ? pixels : 0;
    c->has_rows = true;
    return gather_strokes(batch, &c->strokes);
}

static bool add_stroke(const whole_stroke *stroke, void *svg) {
    if (stroke->starts == STARTS_SHAPE)
        svg_begin_shape(svg, stroke->cells[0], stroke->offset);
    svg_add_stroke(svg, stroke->segments, stroke->count);
    return true;
}

static io_status convert_to_svg(read_request request, FILE *out) {
    svg_converter c = {.strokes = gatherer_new(add_stroke, &c.svg)};
    request.keeps = KEEP_SHAPE_LABELS;
    request.table.schema.results = SEGMENT_RESULTS;
    request.options.joins_rows = true;
    const io_status status =
        read_inputs(&request, &(row_sink){start_svg, gather_for_svg, NULL, &c});
    gatherer_finish(&c.strokes);
    if (status == IO_DONE)
        svg_write(out, &c.svg);
    if (c.svg.paths)
        svg_writer_free(&c.svg);
    return status;
}

static void start_csv(const char *headings, void *out) {
    fprintf(out, "%s" CURVE_ROW_COLUMNS "\n", headings);
}

static void write_segment(GString *text, size_t index, const void *context) {
    const row_batch *batch = context;
    append_curve_row(text, batch->rows[index].cells, ((const ab_segment *)batch->items)[index]);
}

static bool write_batch(const row_batch *batch, void *out) {
    return write_lines(out, batch->count, THREADED_FROM, write_segment, batch);
}

static io_status convert_to_csv(read_request request, FILE *out) {
    return read_inputs(&request, &(row_sink){start_csv, write_batch, NULL, out});
}

static bool format_from_flags(const arguments *given, int *format) {
    const char *ending = strrchr(flag_value(given, "-o"), '.');
    const bool is_csv = ending && g_ascii_strcasecmp(ending, ".csv") == 0;
    *format = is_csv ? AS_CSV : AS_SVG;
    if (has_flag(given, "--format"))
        return flag_choice(given, "--format", "svg|csv", format);
    if (is_csv || (ending && g_ascii_strcasecmp(ending, ".svg") == 0) ||
        stream_for_text(given) != stdout)
        return true;
    say("-o %s: the name must end in .svg or .csv, unless --format says which",
        flag_value(given, "-o"));
    return false;
}

static exit_status run(const arguments *given) {
    if (!has_flag(given, "-o"))
        return fail(EXIT_BAD_INPUT,
                    "convert needs -o FILE, ending in .svg or .csv, or -o - for standard output");
    int format = AS_SVG;
    read_request request = curve_request("", KEEP_LABELS);
    output_file out;
    if (!format_from_flags(given, &format) || !request_from_flags(given, &request))
        return EXIT_BAD_INPUT;
    if (!output_open(&out, flag_value(given, "-o"), &standard_error))
        return EXIT_DEVICE_OR_FILE;
    const io_status status = format == AS_SVG ? convert_to_svg(request, out.stream)
                                              : convert_to_csv(request, out.stream);
    if (status == IO_DONE)
        return output_commit(&out) ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
    output_abandon(&out);
    return exit_status_of(status);
}

const command convert_command = {
    .name = "convert",
    .usage = "arcbend convert [FILE...] -o OUT.svg|OUT.csv",
    .summary = "Write the curves themselves as SVG or CSV.",
    .details = "Reads what measure reads, and keeps the coordinates and the labels. In SVG, rows "
               "whose ends meet\n"
               "form one path, and elliptical conics become arcs; other conics become cubics "
               "within 1e-9 of\n"
               "their size. In CSV, each segment is a row.",
    .example = "arcbend hermite --data 0,0,60,1,0,-45 --curves | arcbend convert -o pair.svg",
    .flags = {{"-o", "FILE", "the file to write; - is standard output"},
              {"--format", "NAME", "svg or csv, where the name does not say (svg)"},
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
