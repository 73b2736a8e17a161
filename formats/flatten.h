/* Splines as planar segments, for whatever takes only those. */
#pragma once

#include "formats/diagnostics.h"

#include <arcbend/nurbs.h>

/* The curve as seen from above, fitted to 1e-9 of its size. Free with ab_shape_free. */
ab_status flatten_spline(const ab_nurbs *curve, ab_shape *shape);

/* Whether that changes nothing but rounding. */
bool flattens_exactly(const ab_nurbs *curve);
