/* The curves of lines, arcs, ellipses and polylines. `map` is from their block to the drawing. */
#pragma once

#include "formats/dxf/tracer.h"

void trace_line(tracer *t, const dxf_line *line, const space_map *map);
void trace_arc(tracer *t, const dxf_arc *arc, const space_map *map);
void trace_ellipse(tracer *t, const dxf_ellipse *ellipse, const space_map *map);
void trace_polyline(tracer *t, const dxf_polyline *polyline, const space_map *map);
