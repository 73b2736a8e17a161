/* SVG path data, in double precision. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/stroke.h>

/* `starts` marks the first segment of a subpath or contour. Returns false to stop the reading. */
typedef bool ab_segment_visitor(ab_segment segment, bool starts, void *context);

/* Arcs become conics of at most a quarter turn. A closing line that is no longer than
 * rounding is left out. The segments before an error are still visited. There is no error if the
 * visitor stops the reading before one. */
ab_path_error ab_path_read(const char *data, ab_segment_visitor *visit, void *context);
