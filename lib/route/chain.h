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

static inline void chain_free(segment_chain *chain) {
    ab_list_free(&chain->segments);
    ab_list_free(&chain->legs);
}
