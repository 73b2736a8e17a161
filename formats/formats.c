#include "formats/formats.h"

#include "formats/dxf/groups.h"
#include "formats/dxf/reader.h"
#include "formats/dxf/writer.h"
#include "formats/font/font.h"
#include "formats/svg/document.h"
#include "formats/svg/writer.h"
#include "formats/tidy.h"

const drawing_format font_format = {.name = "a font",
                                    .label_names = {"glyph", "name"},
                                    .stroke_label = "contour",
                                    .has_glyphs = true,
                                    .recognises = is_font,
                                    .read = read_font};

const drawing_format svg_format = {.name = "an SVG drawing",
                                   .ending = "svg",
                                   .label_names = {"element", "id"},
                                   .stroke_label = "subpath",
                                   .y_points_down = true,
                                   .has_unit = true,
                                   .has_layers = true,
                                   .recognises = is_svg,
                                   .read = read_svg,
                                   .writer = &svg_writer};

const drawing_format dxf_format = {.name = "a DXF drawing",
                                   .ending = "dxf",
                                   .label_names = {"layer", "entity", "handle"},
                                   .has_unit = true,
                                   .has_layers = true,
                                   .has_splines = true,
                                   .recognises = is_dxf,
                                   .read = read_dxf,
                                   .writer = &dxf_writer};

static const drawing_format *const formats[] = {&font_format, &svg_format, &dxf_format};

const drawing_format *format_of_content(const input *in) {
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (formats[i]->recognises(in))
            return formats[i];
    return NULL;
}

const drawing_format *format_with_ending(const char *ending) {
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (formats[i]->ending && g_ascii_strcasecmp(formats[i]->ending, ending) == 0)
            return formats[i];
    return NULL;
}

const drawing_format *format_for_file(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot ? format_with_ending(dot + 1) : NULL;
}

size_t label_count_of(const drawing_format *format) {
    return g_strv_length((char **)format->label_names);
}

typedef struct {
    const drawing_format *format;
    input *in;
} formatted_input;

static io_status run_reader(void *context, const read_options *options, drawing_sink *sink) {
    const formatted_input *file = context;
    return file->format->read(file->in, options, sink);
}

io_status read_drawing(const drawing_format *format, input *in, const read_options *options,
                       drawing_sink *sink) {
    const drawing_source source = {in->name,
                                   label_count_of(format),
                                   {.y_points_down = format->y_points_down},
                                   run_reader,
                                   &(formatted_input){format, in}};
    sink->set_page(sink, source.page);
    return read_tidied(&source, options, sink);
}
