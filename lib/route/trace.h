/* A curve as close samples, from which a spline is fitted. */
#pragma once

#include "lib/core/list.h"
#include "lib/core/vector.h"

typedef struct {
    ab_point at;
    size_t leg;      /* a stop is the last sample of one leg, and again the first of the next */
    double size;     /* of a piece that would suit this place */
    double distance; /* from the start */
} trace_sample;

static inline void trace_append(list *trace, ab_point at, size_t leg, double size) {
    const trace_sample *last =
        trace->count > 0 ? &LIST_AT(*trace, trace_sample, trace->count - 1) : NULL;
    const trace_sample added = {at, leg, size, last ? last->distance + distance(last->at, at) : 0};
    LIST_PUSH(trace, added);
}

/* After its points have moved. Returns the length. */
static inline double trace_remeasure(list *trace) {
    trace_sample *samples = trace->items;
    for (size_t i = 1; i < trace->count; i++)
        samples[i].distance = samples[i - 1].distance + distance(samples[i - 1].at, samples[i].at);
    return trace->count > 0 ? samples[trace->count - 1].distance : 0;
}
