#include "cli/inputs.h"

#include "cli/outputs.h"
#include "formats/font/font.h"
#include "formats/svg/document.h"
#include "lib/stroke/path_reader.h"

#include <unistd.h>

static bool is_code_page(const char *name) {
    char *decoded = g_convert("x", -1, "UTF-8", name, NULL, NULL, NULL);
    const bool is_known = decoded != NULL;
    g_free(decoded);
    return is_known;
}

static bool options_from_flags(const arguments *given, read_options *options) {
    int mark = 0;
    if (!flag_choice(given, "--decimal", "auto|point|comma", &mark))
        return false;
    *options = (read_options){.hears = &standard_error,
                              .code_page = flag_value(given, "--encoding"),
                              .decimal_mark = "\0.,"[mark],
                              .text = flag_value(given, "--text")};
    if (!options->code_page || is_code_page(options->code_page))
        return true;
    say("--encoding: '%s' is not a code page that 'iconv --list' knows", options->code_page);
    return false;
}

io_status open_table(csv_table *t, csv_schema schema, const arguments *given) {
    read_options options;
    *t = (csv_table){.status = IO_BAD_INPUT};
    if (!given->operand && isatty(STDIN_FILENO))
        say("%s needs a file, or a table on standard input; see --help", given->of->name);
    else if (options_from_flags(given, &options) &&
             outputs_spare(given, given->operand ? given->operand : "-"))
        csv_open(t, given->operand ? given->operand : "-", schema, &options);
    return t->status;
}

void print_header(const char *headings, const char *results) {
    printf("%s%s\n", headings, results);
}

static io_status read_table(const arguments *given, const curve_sink *sink) {
    csv_table t;
    curve_row row = {.starts = true};
    if (open_table(&t, (csv_schema){CURVE_COLUMNS ",kind", sink->results, 6, {6, 8}}, given) ==
            IO_DONE &&
        sink->start)
        sink->start(csv_echo_header(&t), sink->results);
    while (csv_next_row(&t) && csv_curve(&t.row, &row.curve)) {
        row.echo = sink->start ? csv_echo_row(&t) : "";
        if (!sink->take(&row, sink->context))
            break;
    }
    return csv_close(&t);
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
    const ab_path_error error = ab_parse_path(data, take_path_segment, &(path_reader){NULL, 0});
    if (error.cause)
        return fail(EXIT_BAD_INPUT, "--path: character %zu: %s", error.offset + 1, error.cause);
    start_outline(sink, "subpath,");
    ab_parse_path(data, take_path_segment, &(path_reader){sink, 0});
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
    const char *file = given->operand ? given->operand : flag_value(given, "--font");
    if (file && !outputs_spare(given, file))
        return EXIT_BAD_INPUT;
    const read_options options = {.hears = &standard_error, .text = flag_value(given, "--text")};
    if (has_flag(given, "--font"))
        return exit_status_of(read_font(flag_value(given, "--font"), &options, sink));
    return exit_status_of(is_svg_name(given->operand) ? read_svg(given->operand, &options, sink)
                                                      : read_table(given, sink));
}
