#include "formats/curves.h"

#include "formats/quoting.h"
#include "formats/svg/path.h"
#include "lib/segment/segment.h"
#include "validate/cases/curves.h"

static ab_segment segment_of(ab_segment_kind kind, const double *n, double w) {
    return (ab_segment){kind, {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], n[7]}}, w};
}

/* A row with two points is a mistake, unless it says that it is a line, as our own rows do. */
bool csv_curve(csv_table *t, ab_segment *curve) {
    const bool is_cubic = csv_is_filled(t, COLUMN_X3) || csv_is_filled(t, COLUMN_X3 + 1);
    const bool is_conic = csv_is_filled(t, COLUMN_W);
    const bool is_line = !csv_is_filled(t, COLUMN_X2) && !csv_is_filled(t, COLUMN_X2 + 1) &&
                         strcmp(csv_text(t, COLUMN_KIND), "line") == 0;
    const ab_segment_kind kind = is_cubic   ? AB_CUBIC
                                 : is_conic ? AB_CONIC
                                 : is_line  ? AB_STRAIGHT
                                            : AB_QUAD;
    double n[8] = {0};
    double w = 1;
    if (is_cubic && is_conic)
        return csv_reject(t, COLUMN_W, "is a weight, but x3 and y3 make the row a cubic");
    if (!csv_finite_numbers(t, 0, 2 * ab_segment_point_count((ab_segment){.kind = kind}), n) ||
        (is_conic && !csv_finite_numbers(t, COLUMN_W, 1, &w)))
        return false;
    *curve = segment_of(kind, n, w);
    return w > 0 || csv_reject(t, COLUMN_W, "is not a positive weight");
}

static exit_status read_table(const arguments *given, const curve_sink *sink) {
    csv_table t;
    curve_row row = {.starts = true};
    if (csv_open(&t, (csv_schema){CURVE_COLUMNS ",kind", sink->results, 6, {6, 8}}, given) ==
            EXIT_DONE &&
        sink->prints_header)
        printf("%s%s\n", csv_echo_header(&t), sink->results);
    while (csv_next_row(&t) && csv_curve(&t, &row.curve)) {
        row.echo = sink->prints_header ? csv_echo_row(&t) : "";
        if (!sink->take(&row, sink->context))
            break;
    }
    csv_close(&t);
    return t.status;
}

/* The cells of CURVE_COLUMNS, without a comma at the end. */
static void append_curve_cells(GString *line, ab_segment curve) {
    double cells[9] = {[8] = curve.kind == AB_CONIC ? curve.w : NAN};
    for (size_t i = 0; i < 4; i++) {
        const ab_point point = i < ab_segment_point_count(curve) ? curve.b[i] : NO_POINT;
        cells[2 * i] = point.x;
        cells[2 * i + 1] = point.y;
    }
    append_csv_numbers(line, cells, COUNT(cells));
}

void start_outline(const curve_sink *sink, const char *label_headings) {
    if (sink->prints_header)
        printf("%skind," CURVE_COLUMNS ",%s\n", label_headings, sink->results);
}

bool take_outline(const curve_sink *sink, const char *labels, curve_row row) {
    GString *echo = g_string_new(NULL);
    if (sink->prints_header) {
        g_string_printf(echo, "%s%s,", labels, kind_name(row.curve.kind));
        append_curve_cells(echo, row.curve);
        g_string_append_c(echo, ',');
    }
    row.echo = echo->str;
    const bool goes_on = sink->take(&row, sink->context);
    g_string_free(echo, TRUE);
    return goes_on;
}

typedef struct {
    const curve_sink *sink;
    size_t subpath;
} path_reader;

static bool take_path_segment(ab_segment segment, bool starts, void *context) {
    path_reader *reader = context;
    char label[32];
    reader->subpath += starts;
    g_snprintf(label, sizeof label, "%zu,", reader->subpath);
    return !reader->sink ||
           take_outline(reader->sink, label, (curve_row){.curve = segment, .starts = starts});
}

/* A first pass finds any error before anything is printed. */
static exit_status read_path(const char *data, const curve_sink *sink) {
    const path_error error = parse_path(data, take_path_segment, &(path_reader){NULL, 0});
    if (error.cause)
        return fail(EXIT_BAD_INPUT, "--path: character %zu: %s", error.offset + 1, error.cause);
    start_outline(sink, "subpath,");
    parse_path(data, take_path_segment, &(path_reader){sink, 0});
    return EXIT_DONE;
}

static exit_status read_one(const arguments *given, const curve_sink *sink) {
    double n[8] = {0};
    if (!flag_numbers(given, "--quad", n, 6) || !flag_numbers(given, "--conic", n, 7) ||
        !flag_numbers(given, "--cubic", n, 8))
        return EXIT_BAD_INPUT;
    const ab_segment_kind kind = has_flag(given, "--quad")    ? AB_QUAD
                                 : has_flag(given, "--conic") ? AB_CONIC
                                                              : AB_CUBIC;
    if (kind == AB_CONIC && !(n[6] > 0))
        return fail(EXIT_BAD_INPUT, "--conic: the weight must be positive");
    start_outline(sink, "");
    take_outline(sink, "", (curve_row){.curve = segment_of(kind, n, n[6]), .starts = true});
    return EXIT_DONE;
}

static bool is_svg_name(const char *path) {
    return path && strlen(path) >= 4 && g_ascii_strcasecmp(path + strlen(path) - 4, ".svg") == 0;
}

bool is_svg_input(const arguments *given) {
    return has_flag(given, "--path") || is_svg_name(given->operand);
}

exit_status read_curves(const arguments *given, const curve_sink *sink) {
    const int single =
        has_flag(given, "--quad") + has_flag(given, "--conic") + has_flag(given, "--cubic");
    if (single + has_flag(given, "--path") + has_flag(given, "--font") + (given->operand != NULL) >
        1)
        return fail(EXIT_BAD_INPUT,
                    "give only one of FILE, --quad, --conic, --cubic, --path and --font");
    if (has_flag(given, "--text") && !has_flag(given, "--font"))
        return fail(EXIT_BAD_INPUT, "--text goes with --font");
    if (single)
        return read_one(given, sink);
    if (has_flag(given, "--path"))
        return read_path(flag_value(given, "--path"), sink);
    if (has_flag(given, "--font"))
        return read_font(flag_value(given, "--font"), flag_value(given, "--text"), sink);
    return is_svg_name(given->operand) ? read_svg(given->operand, sink) : read_table(given, sink);
}

csv_schema cubic_schema(const char *results) {
    return (csv_schema){"x0,y0,x1,y1,x2,y2,x3,y3", results, 8, {8, 0}};
}

bool csv_cubic(csv_table *t, void *cubic) {
    double n[8];
    if (!csv_finite_numbers(t, 0, COUNT(n), n))
        return false;
    *(ab_cubic *)cubic = cubic_of(segment_of(AB_CUBIC, n, 1));
    return true;
}
