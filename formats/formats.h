/* The formats of drawings. */
#pragma once

#include "formats/input.h"
#include "formats/options.h"
#include "formats/writer.h"

#define MAX_SHAPE_LABELS 3

typedef struct {
    const char *name;   /* in words */
    const char *ending; /* of a file's name, without the dot; NULL if it is not written */
    const char *label_names[MAX_SHAPE_LABELS + 1];
    const char *stroke_label; /* what a stroke's number is called; may be NULL */
    bool y_points_down, has_unit, has_layers, has_splines, has_glyphs;
    /* By the first bytes. NULL for what is typed, and comes in the options. */
    bool (*recognises)(const input *in);
    io_status (*read)(input *in, const read_options *options, drawing_sink *sink);
    const drawing_writer *writer; /* may be NULL */
} drawing_format;

extern const drawing_format font_format, svg_format, dxf_format;

/* These return NULL if there is none. */
const drawing_format *format_of_content(const input *in);
const drawing_format *format_with_ending(const char *ending);
const drawing_format *format_for_file(const char *path);

size_t label_count_of(const drawing_format *format);

/* Runs its reader, and tidies the drawing as the options say. */
io_status read_drawing(const drawing_format *format, input *in, const read_options *options,
                       drawing_sink *sink);
