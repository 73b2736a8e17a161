/* Strokes as an SVG document: a path element for each shape, in the curves' own coordinates. */
#pragma once

#include "formats/csv/cells.h"
#include "lib/core/vector.h"

#include <stdio.h>

/* The paths wait in memory, because the box that holds them all must come first. */
typedef struct {
    cell_list headings, labels;
    GHashTable *ids;
    size_t repeated_ids;
    GString *paths;
    ab_point offset; /* of the present shape */
    ab_box box;
    double pixels_per_unit; /* on paper, or 0 to leave the size to the viewer */
} svg_writer;

/* `headings` name the labels, as CSV. */
svg_writer svg_writer_new(const char *headings);
void svg_writer_free(svg_writer *writer);

/* A label called id, name or label becomes the path's id, and the others its title. The offset
 * becomes a transform. */
void svg_begin_shape(svg_writer *writer, const char *labels, ab_point offset);

void svg_add_stroke(svg_writer *writer, const ab_segment *segments, size_t count);

/* A content_writer, for an svg_writer. */
bool svg_write(FILE *file, const void *writer);
