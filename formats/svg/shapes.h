/* The segments of SVG's shape elements. */
#pragma once

#include "formats/svg/styled.h"

#include <arcbend/path.h>

/* In the element's own coordinates. Bad data is drawn up to its error, with a warning. */
void trace_shape(const styled_element *e, ab_segment_visitor *visit, void *context);
