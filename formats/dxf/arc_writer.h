/* Lines, circular arcs and elliptical arcs as DXF entities. */
#pragma once

#include "formats/dxf/markup.h"

#include <arcbend/contour.h>

/* Each writes one entity from the start of these curves, and returns how many it holds, which may
 * be 0. */

/* A LINE, an ARC, a CIRCLE or an LWPOLYLINE. */
size_t write_polyline(dxf_text *out, const ab_curve *curves, size_t count);

size_t write_ellipse(dxf_text *out, const ab_curve *curves, size_t count);

/* Whether one of those takes it. */
bool is_line_or_arc(const ab_curve *curve);
