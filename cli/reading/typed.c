#include "cli/reading/typed.h"

#include <arcbend/path.h>

typedef struct {
    outline_sink *sink;
    size_t subpath;
} path_reader;

static bool take_segment(ab_segment segment, bool starts, void *context) {
    path_reader *reader = context;
    reader->subpath += starts;
    return !reader->sink || outline_add(reader->sink, segment, reader->subpath);
}

/* A first pass finds any error before anything is delivered. */
static io_status read_path(input *in, const read_options *options, outline_sink *sink) {
    const ab_path_error error =
        ab_path_read(options->path_data, take_segment, &(path_reader){NULL, 0});
    if (error.cause)
        return tell_error(options->hears, AB_ERROR_MALFORMED, "%s: character %zu: %s", in->name,
                          error.offset + 1, error.cause);
    outline_begin_shape(sink, (shape_facts){.description = ""});
    ab_path_read(options->path_data, take_segment, &(path_reader){sink, 0});
    return IO_DONE;
}

static io_status read_segment(input *in, const read_options *options, outline_sink *sink) {
    (void)in;
    outline_begin_shape(sink, (shape_facts){.description = NULL});
    outline_add(sink, options->segment, 1);
    return IO_DONE;
}

const outline_format typed_path_format = {
    .name = "path data", .stroke_label = "subpath", .y_points_down = true, .read = read_path};
const outline_format typed_segment_format = {.name = "a segment", .read = read_segment};
