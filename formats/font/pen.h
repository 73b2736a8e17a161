/* Gathers the contours of a glyph as segments. */
#pragma once

#include <arcbend/segment.h>

#include <glib.h>

typedef struct {
    ab_segment segment;
    size_t contour; /* from 1 */
} glyph_segment;

typedef struct {
    GArray *outline; /* of glyph_segment */
    ab_point at;
    size_t contour;
} glyph_pen;

void pen_move_to(glyph_pen *pen, ab_point to);

/* A line, a quadratic or a cubic, by its points after the first. A line of no length is dropped. */
void pen_draw_through(glyph_pen *pen, const ab_point *points, size_t count);

/* With a line back to the contour's start, unless only rounding has kept the pen from it. */
void pen_close_at(glyph_pen *pen, ab_point start);
