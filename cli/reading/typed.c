#include "cli/reading/typed.h"

#include <arcbend/path.h>

typedef struct {
    drawing_sink *sink;
    size_t subpath;
} path_reader;

static bool take_segment(ab_segment segment, bool starts, void *context) {
    path_reader *reader = context;
    if (reader->sink && starts)
        reader->sink->begin_stroke(reader->sink, (stroke_facts){++reader->subpath, false});
    return !reader->sink || add_segment(reader->sink, segment);
}

/* A first pass finds any error before anything is delivered. */
static io_status read_path(input *in, const read_options *options, drawing_sink *sink) {
    const ab_path_error error =
        ab_path_read(options->path_data, take_segment, &(path_reader){NULL, 0});
    if (error.cause)
        return tell_error(options->hears, AB_ERROR_MALFORMED, "%s: character %zu: %s", in->name,
                          error.offset + 1, error.cause);
    sink->begin_shape(sink, &(shape_facts){.description = ""});
    ab_path_read(options->path_data, take_segment, &(path_reader){sink, 0});
    return IO_DONE;
}

static io_status read_segment(input *in, const read_options *options, drawing_sink *sink) {
    (void)in;
    sink->begin_shape(sink, &(shape_facts){.description = NULL});
    sink->begin_stroke(sink, (stroke_facts){1, false});
    add_segment(sink, options->segment);
    return IO_DONE;
}

const drawing_format typed_path_format = {
    .name = "path data", .stroke_label = "subpath", .y_points_down = true, .read = read_path};
const drawing_format typed_segment_format = {.name = "a segment", .read = read_segment};
