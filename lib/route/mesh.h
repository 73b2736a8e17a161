/* From a trace to a spline, and from cubics back to a trace. */
#pragma once

#include "lib/route/scene.h"
#include "lib/route/spline.h"
#include "lib/route/trace.h"

/* With this many pieces, spread as the trace's sizes ask; or if that is 0, with pieces of those
 * sizes. It evens the sizes out. AB_NOT_CONVERGED if the trace is degenerate. Free the spline after
 * a failure too. */
ab_status ab_spline_fit(spline *s, const route_scene *scene, list *trace, size_t pieces);

/* Asks for small pieces where the fourth derivative is large. Only the ratios of the sizes count.
 */
void ab_trace_cubics(const segment_chain *cubics, list *trace);
