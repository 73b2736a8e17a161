/* Puts the curves of one entity into the drawing: as segments if they are level, else as splines.
 */
#pragma once

#include "formats/dxf/copies.h"
#include "formats/dxf/file.h"
#include "formats/sink.h"

typedef struct {
    dxf_file *file;
    drawing_sink *sink;
    const listener *hears;
    copy_finder *copies; /* NULL if they are not looked for */
    const dxf_entity *entity;
    guint layer;
    size_t count; /* of the curves so far */

    bool is_stopped;
    io_status status;
} tracer;

/* Of two to four points in the drawing's coordinates, where three have a weight, or NaN for none.
 */
void trace_bezier(tracer *t, const triple *points, size_t count, double weight);

void trace_curve(tracer *t, const ab_curve *curve);

/* Whether they are at one height, as far as any length can tell. That height is then put in `z`. */
bool are_level(const triple *points, size_t count, double *z);

/* Stops the reading if a coordinate has overflowed. */
bool are_finite(tracer *t, const triple *points, size_t count);

/* Whether a spline was made. Otherwise it tells of the status. */
bool is_made(tracer *t, ab_status status);
