/* The curve of a SPLINE or a HELIX. `map` is from its block to the drawing. */
#pragma once

#include "formats/dxf/tracer.h"

void trace_spline(tracer *t, const dxf_spline *spline, const space_map *map);
