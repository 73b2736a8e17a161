/* The segments of a drawing or a font, gathered into batches of rows as they are read. */
#pragma once

#include "formats/columns.h"
#include "formats/input.h"
#include "formats/options.h"
#include "formats/rows.h"

#include <arcbend/segment.h>

#define MAX_SHAPE_LABELS 2

typedef struct outline_sink outline_sink;

typedef struct {
    const char *name; /* in words */
    /* The headings of the labels of a shape, and of the number of a stroke. Any may be NULL. */
    const char *shape_labels[MAX_SHAPE_LABELS], *stroke_label;
    bool y_points_down;
    /* By the first bytes. NULL for what is typed, and comes in the options. */
    bool (*recognises)(const input *in);
    io_status (*read)(input *in, const read_options *options, outline_sink *sink);
} outline_format;

typedef struct {
    const char *labels[MAX_SHAPE_LABELS];
    const char *description; /* for messages */
    size_t line;
    ab_point offset;
} shape_facts;

/* Comes before any shape. */
void outline_set_pixels_per_unit(outline_sink *sink, double pixels);

/* Comes before the shape's segments. Nothing of `facts` is kept. */
void outline_begin_shape(outline_sink *sink, shape_facts facts);

/* `stroke` is the number of the stroke that the segment belongs to. False stops the reading. */
bool outline_add(outline_sink *sink, ab_segment segment, size_t stroke);

/* As columns.h describes them. */
GPtrArray *outline_headings(const outline_format *format, kept_columns keeps);

/* Runs the format's reader, with `map` as from map_columns. What came before an error is delivered.
 */
io_status read_outline(const outline_format *format, input *in, const read_options *options,
                       const input_facts *from, const GArray *map, batch_taker *take,
                       void *context);
