/* Contours are the edges of a plane graph. A walk starts at its outermost node and always turns as
 * far left as it can, so it goes round a face. It cuts off a loop whenever it comes to a node that
 * it is on. */
#include "lib/contour/curve.h"
#include "lib/contour/ends.h"
#include "lib/core/vector.h"

#include <stdlib.h>

/* Edges that leave a node within this angle are copies, and a walk does not turn back along a copy.
 */
#define SAME_ANGLE 1e-6

typedef struct {
    double place, angle; /* of its node along ODD_DIRECTION, and its own */
    size_t node, end;
} sorted_end;

/* The ends of a node form a ring, clockwise. */
typedef struct {
    size_t next;  /* which skips ends that have been walked, once that is found out */
    size_t turn;  /* the first that is no copy of this one */
    size_t left;  /* of a node: how many of its ends have not been walked */
    size_t depth; /* of a node: 1 more than the step at which the walk leaves it, or 0 */
    bool is_walked;
} graph_end;

typedef struct {
    contour_end *ends;
    graph_end *graph;
    size_t *steps; /* the end by which the walk enters each of its edges */
} walker;

static int by_node_and_angle(const void *first, const void *second) {
    const sorted_end *a = first;
    const sorted_end *b = second;
    if (a->place != b->place)
        return a->place < b->place ? -1 : 1;
    if (a->node != b->node)
        return a->node < b->node ? -1 : 1;
    return a->angle != b->angle ? (a->angle < b->angle) - (a->angle > b->angle)
                                : (a->end > b->end) - (a->end < b->end);
}

static size_t sort_ends(const contour_end *ends, size_t count, sorted_end *sorted) {
    size_t taken = 0;
    for (size_t i = 0; i < count; i++) {
        const double *at = ends[ends[i].node].point;
        if (ends[i].takes_part && ends[i].node != ends[i ^ 1].node)
            sorted[taken++] =
                (sorted_end){dot(xy(at[0], at[1]), ODD_DIRECTION), ends[i].angle, ends[i].node, i};
    }
    qsort(sorted, taken, sizeof *sorted, by_node_and_angle);
    return taken;
}

static void link_ring(graph_end *graph, const sorted_end *ring, size_t count) {
    graph[ring->node].left = count;
    for (size_t i = count; i-- > 0;) {
        graph_end *own = &graph[ring[i].end];
        own->next = ring[(i + 1) % count].end;
        own->turn = i + 1 < count && ring[i].angle - ring[i + 1].angle < SAME_ANGLE
                        ? graph[own->next].turn
                        : own->next;
    }
}

/* From this end on. NO_END if its node has none left. */
static size_t first_unwalked(const walker *w, size_t end) {
    graph_end *graph = w->graph;
    if (graph[w->ends[end].node].left == 0)
        return NO_END;
    for (; graph[end].is_walked; end = graph[end].next)
        if (graph[graph[end].next].is_walked)
            graph[end].next = graph[graph[end].next].next;
    return end;
}

/* Returns the number of steps that are left. */
static size_t cut_off_loop(const walker *w, size_t first, size_t count) {
    for (size_t i = first; i < count; i++) {
        join_ends(w->ends, w->steps[i] ^ 1, w->steps[i + 1 < count ? i + 1 : first]);
        w->graph[w->ends[w->steps[i]].node].depth = 0;
        w->ends[w->steps[i]].takes_part = false;
        w->ends[w->steps[i] ^ 1].takes_part = false;
    }
    return first;
}

static size_t take_step(const walker *w, size_t end, size_t count) {
    for (size_t side = 0; side < 2; side++) {
        w->graph[end ^ side].is_walked = true;
        w->graph[w->ends[end ^ side].node].left--;
    }
    w->steps[count++] = end;
    w->graph[w->ends[end].node].depth = count;
    const size_t depth = w->graph[w->ends[end ^ 1].node].depth;
    return depth > 0 ? cut_off_loop(w, depth - 1, count) : count;
}

/* From a dead end it goes back a step. It is over when it is back where it started. */
static void walk(const walker *w, size_t start) {
    size_t count = take_step(w, start, 0);
    for (size_t arrival = start ^ 1; count > 0;) {
        const size_t end = first_unwalked(w, w->graph[arrival].turn);
        if (end == NO_END) {
            arrival = w->steps[--count];
            w->graph[w->ends[arrival].node].depth = 0;
        } else {
            count = take_step(w, end, count);
            arrival = end ^ 1;
        }
    }
}

/* A walk starts by a node's last end, which has the inside on its left. */
static void walk_all(const walker *w, const sorted_end *sorted, size_t count) {
    for (int pass = 0; pass < 2; pass++) {
        for (size_t first = 0, end = 0; first < count; first = end) {
            while (end < count && sorted[end].node == sorted[first].node)
                end++;
            if (pass == 0)
                link_ring(w->graph, sorted + first, end - first);
            for (size_t i = end; pass == 1 && i-- > first;)
                if (!w->graph[sorted[i].end].is_walked)
                    walk(w, sorted[i].end);
        }
    }
}

bool ab_join_loops(contour_end *ends, size_t count) {
    const walker w = {ends, calloc(count + 1, sizeof *w.graph),
                      calloc(count / 2 + 1, sizeof *w.steps)};
    sorted_end *sorted = calloc(count + 1, sizeof *sorted);
    const bool has_memory = w.graph && w.steps && sorted;
    if (has_memory)
        walk_all(&w, sorted, sort_ends(ends, count, sorted));
    free(w.graph);
    free(w.steps);
    free(sorted);
    return has_memory;
}
