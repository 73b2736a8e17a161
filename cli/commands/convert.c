#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/lines.h"
#include "cli/outputs.h"
#include "cli/strokes.h"
#include "formats/output.h"

enum {
    THREADED_FROM = 256
};

typedef struct {
    const drawing_writer *writer;
    void *document;
    stroke_gatherer strokes;
    cell_list headings, cells;
    const char **label_names, **labels;
    io_status status;
} converter;

static void start_drawing(const char *headings, void *context) {
    converter *c = context;
    split_record(&c->headings, headings, ',');
    c->label_names = g_new(const char *, c->headings.count);
    c->labels = g_new(const char *, c->headings.count);
    split_labels(&c->headings, headings, c->label_names, c->headings.count);
}

static bool gather(const row_batch *batch, void *context) {
    return gather_strokes(batch, &((converter *)context)->strokes);
}

static bool add_stroke(const whole_stroke *stroke, void *context) {
    converter *c = context;
    if (stroke->starts == STARTS_SHAPE) {
        split_labels(&c->cells, stroke->cells[0], c->labels, c->headings.count);
        c->writer->begin_shape(c->document,
                               &(written_shape){stroke->page, c->label_names, c->labels,
                                                c->headings.count, stroke->layer, stroke->offset});
    }
    c->status = c->writer->add_stroke(c->document, stroke->contour);
    return c->status == IO_DONE;
}

static io_status convert_to_drawing(read_request request, const drawing_format *format, FILE *out) {
    converter c = {format->writer, format->writer->open(&standard_error),
                   .strokes = gatherer_new(add_stroke, &c)};
    request.keeps = KEEP_SHAPE_LABELS;
    request.takes_splines = format->has_splines;
    request.wants_layers = format == &dxf_format;
    request.table.schema.results = SEGMENT_RESULTS;
    request.options.joins_rows = true;
    const io_status status = read_inputs(&request, &(row_sink){start_drawing, gather, NULL, &c});
    gatherer_finish(&c.strokes);
    if (status == IO_DONE && c.status == IO_DONE)
        c.writer->write(out, c.document);
    c.writer->close(c.document);
    free_cells(&c.headings);
    free_cells(&c.cells);
    g_free(c.label_names);
    g_free(c.labels);
    return MAX(status, c.status);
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

/* The format is NULL for CSV. */
static bool format_from_flags(const arguments *given, const drawing_format **format) {
    const char *path = flag_value(given, "-o");
    const char *dot = strrchr(path, '.');
    const char *ending = has_flag(given, "--format") ? flag_value(given, "--format")
                         : dot                       ? dot + 1
                                                     : "";
    *format = format_with_ending(ending);
    if (!flag_choice(given, "--format", "svg|dxf|csv", &(int){0}))
        return false;
    if (*format || g_ascii_strcasecmp(ending, "csv") == 0)
        return true;
    *format = &svg_format;
    if (stream_for_text(given) == stdout)
        say("-o %s: the name must end in .svg, .dxf or .csv, unless --format says which", path);
    return stream_for_text(given) != stdout;
}

static exit_status run(const arguments *given) {
    if (!has_flag(given, "-o"))
        return fail(
            EXIT_BAD_INPUT,
            "convert needs -o FILE, ending in .svg, .dxf or .csv, or -o - for standard output");
    const drawing_format *format = NULL;
    read_request request = curve_request("", KEEP_LABELS);
    output_file out;
    if (!format_from_flags(given, &format) || !request_from_flags(given, &request))
        return EXIT_BAD_INPUT;
    if (!output_open(&out, flag_value(given, "-o"), &standard_error))
        return EXIT_DEVICE_OR_FILE;
    const io_status status = format ? convert_to_drawing(request, format, out.stream)
                                    : convert_to_csv(request, out.stream);
    if (status == IO_DONE)
        return output_commit(&out) ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
    output_abandon(&out);
    return exit_status_of(status);
}

const command convert_command = {
    .name = "convert",
    .usage = "arcbend convert [FILE...] -o OUT.svg|OUT.dxf|OUT.csv",
    .summary = "Write the curves themselves as SVG, DXF or CSV.",
    .details =
        "Reads what measure reads, and keeps the coordinates; SVG and CSV also keep the labels.\n"
        "In SVG, rows whose ends meet form one path, and elliptical conics become arcs; other\n"
        "conics become cubics within 1e-9 of their size. In CSV, each segment is a row. DXF\n"
        "keeps layers, the unit, arcs and splines. Between SVG and DXF, y is turned over, so\n"
        "that the part is not mirrored.",
    .example = "arcbend hermite --data 0,0,60,1,0,-45 --curves | arcbend convert -o pair.svg",
    .flags = {{"-o", "FILE", "the file to write; - is standard output"},
              {"--format", "NAME", "svg, dxf or csv, where the name does not say (svg)"},
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
