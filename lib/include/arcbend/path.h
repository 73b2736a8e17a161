/* SVG path data a segment or a command at a time, for readers and writers that keep no strokes. */
#ifndef ARCBEND_PATH_H
#define ARCBEND_PATH_H

#include "stroke.h"

AB_BEGIN_DECLS

/* `starts` marks the first segment of a subpath. Returns false to stop the reading. */
typedef bool ab_segment_visitor(ab_segment segment, bool starts, void *context);

/* Reads as ab_shape_from_svg does. The segments before an error are still visited, as a browser
 * draws them. The cause is NULL if there is no error, or if the visitor stops before one. */
ab_path_error ab_path_read(const char *data, ab_segment_visitor *visit, void *context);

/* Takes one absolute command, which is M, L, Q, C, A or Z, and its numbers. */
typedef void ab_command_visitor(char letter, const double *numbers, size_t count, void *context);

/* Gives the commands that ab_stroke_to_svg writes. Without `uses_arcs`, ellipses too become cubics.
 * Path data cannot hold a gap, so each segment is made to end where the next one starts.
 *
 * AB_INVALID, before any visit, for no segments or for one that is not valid. */
ab_status ab_path_write(const ab_segment *segments, size_t count, bool uses_arcs,
                        ab_command_visitor *visit, void *context);

AB_END_DECLS
#endif
