/* Rows of segments, gathered into whole strokes. */
#pragma once

#include "formats/rows.h"

#include <arcbend/segment.h>

typedef struct {
    const ab_segment *segments;
    const char *const *cells; /* of each segment's row */
    size_t count;
    boundary starts;
    ab_point offset;
} whole_stroke;

/* False stops the reading. */
typedef bool stroke_taker(const whole_stroke *stroke, void *context);

typedef struct {
    stroke_taker *take;
    void *context;
    GArray *segments;
    GPtrArray *cells;
    row_facts first;
} stroke_gatherer;

stroke_gatherer gatherer_new(stroke_taker *take, void *context);

/* A batch_taker, for a stroke_gatherer. */
bool gather_strokes(const row_batch *batch, void *gatherer);

/* Hands over the stroke so far. False if the taker stops the reading. */
bool gatherer_flush(stroke_gatherer *g);

/* Hands over the last stroke, and frees the gatherer. */
void gatherer_finish(stroke_gatherer *gatherer);
