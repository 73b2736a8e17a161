/* Splines, and curves in space, as DXF entities. */
#pragma once

#include "formats/dxf/markup.h"

#include <arcbend/contour.h>

/* Each writes one entity from the start of these curves, and returns how many it holds. */

/* A LINE or a POLYLINE, unless all the lines are level. It then returns 0. */
size_t write_lines_in_space(dxf_text *out, const ab_curve *curves, size_t count);

/* It takes any curve. */
size_t write_spline(dxf_text *out, const ab_curve *curves, size_t count);
