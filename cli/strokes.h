/* Rows of curves, gathered into whole strokes. */
#pragma once

#include "formats/rows.h"

typedef struct {
    ab_contour contour;
    const char *const *cells; /* of each curve's row */
    boundary starts;
    const char *layer;
    ab_point offset;
    page_facts page;
} whole_stroke;

/* False stops the reading. */
typedef bool stroke_taker(const whole_stroke *stroke, void *context);

typedef struct {
    stroke_taker *take;
    void *context;
    GArray *curves;
    GPtrArray *cells;
    whole_stroke present; /* it owns its layer, and lacks the arrays above */
} stroke_gatherer;

stroke_gatherer gatherer_new(stroke_taker *take, void *context);

/* A batch_taker, for a stroke_gatherer. It takes over the rows' splines. */
bool gather_strokes(const row_batch *batch, void *gatherer);

/* Hands over the stroke so far. False if the taker stops the reading. */
bool gatherer_flush(stroke_gatherer *g);

/* Hands over the last stroke, and frees the gatherer. */
void gatherer_finish(stroke_gatherer *gatherer);
