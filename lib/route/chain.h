/* The segments of a route, each with the leg that it belongs to. */
#pragma once

#include "lib/core/list.h"

#include <arcbend/segment.h>

/* Lists of ab_segment and of size_t. */
typedef struct {
    list segments, legs;
} segment_chain;

static inline void chain_append(segment_chain *chain, ab_segment segment, size_t leg) {
    if (LIST_PUSH(&chain->legs, leg))
        LIST_PUSH(&chain->segments, segment);
}

static inline bool chain_has_failed(const segment_chain *chain) {
    return chain->segments.has_failed || chain->legs.has_failed;
}

static inline double chain_length(const segment_chain *chain) {
    double length = 0;
    for (size_t i = 0; i < chain->segments.count; i++)
        length += ab_segment_length(LIST_AT(chain->segments, ab_segment, i));
    return length;
}

static inline void chain_free(segment_chain *chain) {
    ab_list_free(&chain->segments);
    ab_list_free(&chain->legs);
}
