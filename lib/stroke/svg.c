/* Strokes from and to the text of path data. */
#include <arcbend/stroke.h>

#include "lib/core/decimal.h"

#include <arcbend/path.h>

#include <stdio.h>
#include <stdlib.h>

/* A first pass counts what the second one stores. */
typedef struct {
    ab_segment *segments;
    size_t *starts; /* of each stroke, and then the end of the last */
    size_t segment_count, stroke_count;
} gathering;

static bool gather(ab_segment segment, bool starts, void *context) {
    gathering *g = context;
    g->stroke_count += starts;
    g->segment_count++;
    if (g->segments) {
        g->segments[g->segment_count - 1] = segment;
        g->starts[g->stroke_count] = g->segment_count;
    }
    return true;
}

static ab_status make_strokes(const char *data, gathering sizes, ab_shape *shape) {
    gathering g = {calloc(sizes.segment_count, sizeof *g.segments),
                   calloc(sizes.stroke_count + 1, sizeof *g.starts), 0, 0};
    shape->strokes = calloc(sizes.stroke_count, sizeof(ab_stroke *));
    ab_status status = g.segments && g.starts && shape->strokes ? AB_OK : AB_NO_MEMORY;
    if (status == AB_OK)
        ab_path_read(data, gather, &g);
    for (size_t i = 0; i < g.stroke_count && status == AB_OK; i++)
        status = ab_stroke_new(g.segments + g.starts[i], g.starts[i + 1] - g.starts[i],
                               &shape->strokes[shape->count++]);
    free(g.segments);
    free(g.starts);
    return status;
}

ab_status ab_shape_from_svg(const char *data, ab_shape *shape, ab_path_error *error) {
    gathering sizes = {0};
    const ab_path_error found =
        data ? ab_path_read(data, gather, &sizes) : (ab_path_error){"there is no data", 0};
    if (error)
        *error = found;
    if (shape)
        *shape = (ab_shape){NULL, 0};
    if (found.cause || !shape)
        return AB_INVALID;
    const ab_status status = sizes.stroke_count > 0 ? make_strokes(data, sizes, shape) : AB_OK;
    if (status != AB_OK)
        ab_shape_free(shape);
    return status;
}

void ab_shape_free(ab_shape *shape) {
    if (!shape)
        return;
    for (size_t i = 0; i < shape->count; i++)
        ab_stroke_free(shape->strokes[i]);
    free(shape->strokes);
    *shape = (ab_shape){NULL, 0};
}

typedef struct {
    FILE *stream;
    bool has_failed;
} text_writer;

static void write_command(char letter, const double *numbers, size_t count, void *context) {
    text_writer *out = context;
    out->has_failed |= fputc(letter, out->stream) == EOF;
    for (size_t i = 0; i < count; i++) {
        char text[DECIMAL_BYTES];
        ab_write_decimal(numbers[i], text);
        out->has_failed |= !text[0] || fprintf(out->stream, i > 0 ? " %s" : "%s", text) < 0;
    }
}

ab_status ab_stroke_to_svg(const ab_stroke *stroke, char **data) {
    if (data)
        *data = NULL;
    if (!stroke || !data)
        return AB_INVALID;
    size_t size = 0;
    text_writer out = {open_memstream(data, &size), false};
    if (!out.stream)
        return AB_NO_MEMORY;
    ab_path_write(ab_stroke_segments(stroke), ab_stroke_segment_count(stroke), true, write_command,
                  &out);
    if (fclose(out.stream) == 0 && !out.has_failed && *data)
        return AB_OK;
    free(*data);
    *data = NULL;
    return AB_NO_MEMORY;
}
