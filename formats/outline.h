/* Where the segments of a drawing or a font go as they are read. */
#pragma once

#include "lib/core/vector.h"

#include <arcbend/segment.h>

/* `starts` marks the first segment of a subpath or contour. Returns false to stop the reading. */
typedef bool segment_visitor(ab_segment segment, bool starts, void *context);
