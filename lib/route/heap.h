/* A priority queue of indices, in a list. */
#pragma once

#include "lib/core/list.h"

typedef struct {
    double priority; /* the least comes first */
    size_t index;
} queued;

static inline void enqueue(list *queue, queued added) {
    if (!LIST_PUSH(queue, added))
        return;
    queued *heap = queue->items;
    size_t i = queue->count - 1;
    for (; i > 0 && heap[(i - 1) / 2].priority > added.priority; i = (i - 1) / 2)
        heap[i] = heap[(i - 1) / 2];
    heap[i] = added;
}

static inline queued dequeue(list *queue) {
    queued *heap = queue->items;
    const queued first = heap[0];
    const queued last = heap[--queue->count];
    size_t i = 0;
    while (2 * i + 1 < queue->count) {
        const size_t child =
            2 * i + 1 +
            (2 * i + 2 < queue->count && heap[2 * i + 2].priority < heap[2 * i + 1].priority);
        if (heap[child].priority >= last.priority)
            break;
        heap[i] = heap[child];
        i = child;
    }
    heap[i] = last;
    return first;
}
