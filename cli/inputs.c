#include "cli/inputs.h"

#include "cli/outputs.h"

#include "cli/reading/typed.h"

#include <unistd.h>

static bool options_from_flags(const arguments *given, read_request *request) {
    read_options *options = &request->options;
    int mark = 0;
    if (!flag_choice(given, "--decimal", "auto|point|comma", &mark) ||
        !flag_choice(given, "--unit", UNIT_NAMES, &(int){0}) ||
        !flag_choice(given, "--input-unit", UNIT_NAMES, &(int){0}))
        return false;
    *options = (read_options){.hears = &standard_error,
                              .code_page = flag_value(given, "--encoding"),
                              .decimal_mark = "\0.,"[mark],
                              .joins_rows = has_flag(given, "--join"),
                              .goes_through = has_flag(given, "--through"),
                              .unit = unit_named(flag_value(given, "--unit")),
                              .input_unit = unit_named(flag_value(given, "--input-unit")),
                              .unique = has_flag(given, "--unique"),
                              .connects = has_flag(given, "--connect"),
                              .text = flag_value(given, "--text"),
                              .glyphs = flag_value(given, "--glyph"),
                              .axes = flag_value(given, "--axis"),
                              .path_data = flag_value(given, "--path")};
    request->kept_layers = flag_value(given, "--layer");
    request->skipped_layers = flag_value(given, "--skip-layer");
    if (!flag_whole(given, "--face", 0, UINT16_MAX, &options->face) ||
        !flag_numbers(given, "--connect", &options->gap, 1))
        return false;
    if (options->gap < 0) {
        say("--connect must be 0 or more, not %s", flag_value(given, "--connect"));
        return false;
    }
    if (options->text && options->glyphs) {
        say("give only one of --text and --glyph");
        return false;
    }
    if (!options->code_page || is_code_page(options->code_page))
        return true;
    say("--encoding: '%s' is not a code page that 'iconv --list' knows", options->code_page);
    return false;
}

/* Flags that stand in for FILE. */
static const struct {
    const char *name;
    const drawing_format *format;
    ab_segment_kind kind;
    size_t numbers;
} source_flags[] = {{"--quad", &typed_segment_format, AB_QUAD, 6},
                    {"--conic", &typed_segment_format, AB_CONIC, 7},
                    {"--cubic", &typed_segment_format, AB_CUBIC, 8},
                    {.name = "--path", .format = &typed_path_format},
                    {.name = "--font", .format = &font_format}};

static bool take_source_flag(const arguments *given, size_t index, read_request *request) {
    const char *name = source_flags[index].name;
    double n[8] = {0};
    if (request->count > 0) {
        say("give only one of FILE, --quad, --conic, --cubic, --path and --font");
        return false;
    }
    request->format = source_flags[index].format;
    request->paths =
        request->format == &font_format ? flag_place(given, name) : &source_flags[index].name;
    request->count = 1;
    if (request->format != &typed_segment_format)
        return true;
    if (!flag_numbers(given, name, n, source_flags[index].numbers))
        return false;
    request->options.segment = segment_of(source_flags[index].kind, n, n[6]);
    if (source_flags[index].kind != AB_CONIC || n[6] > 0)
        return true;
    say("--conic: the weight must be positive");
    return false;
}

static bool are_readable(const arguments *given, const read_request *request) {
    size_t dashes = 0;
    for (size_t i = 0; i < request->count; i++) {
        dashes += strcmp(request->paths[i], "-") == 0;
        if (!outputs_spare(given, request->paths[i]))
            return false;
    }
    if (dashes > 1)
        say("standard input can be read only once, and - is given %zu times", dashes);
    return dashes <= 1;
}

bool request_from_flags(const arguments *given, read_request *request) {
    static const char *const standard_input[] = {"-"};
    request->paths = given->operands;
    request->count = given->operand_count;
    if (!options_from_flags(given, request))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(source_flags); i++)
        if (has_flag(given, source_flags[i].name) && !take_source_flag(given, i, request))
            return false;
    if (request->count == 0 && isatty(STDIN_FILENO)) {
        say("%s needs a file, or a table on standard input; see --help", given->of->name);
        return false;
    }
    if (request->count == 0) {
        request->paths = standard_input;
        request->count = 1;
    }
    return are_readable(given, request);
}

bool request_from_file_flag(const arguments *given, const char *name, read_request *request) {
    request->paths = flag_values(given, name, &request->count);
    return options_from_flags(given, request) && are_readable(given, request);
}

exit_status read_given(const arguments *given, read_request request, const row_sink *sink) {
    return request_from_flags(given, &request) ? exit_status_of(read_inputs(&request, sink))
                                               : EXIT_BAD_INPUT;
}

read_request curve_request(const char *results, kept_columns keeps) {
    return (read_request){.table = curve_table(results), .takes_drawings = true, .keeps = keeps};
}
