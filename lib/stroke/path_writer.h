/* Strokes as the commands of SVG path data, on the terms of ab_stroke_to_svg. */
#pragma once

#include <arcbend/segment.h>

/* Takes one absolute command, and its numbers. */
typedef void ab_command_visitor(char letter, const double *numbers, size_t count, void *context);

/* For one or more valid segments whose ends meet. */
void ab_write_stroke(const ab_segment *segments, size_t count, ab_command_visitor *take,
                     void *context);

/* The same, with cubics for every conic. */
void ab_write_stroke_without_arcs(const ab_segment *segments, size_t count,
                                  ab_command_visitor *take, void *context);
