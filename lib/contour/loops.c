/* Contours are the edges of a graph, whose nodes are the places where ends coincide. A walk takes
 * the first unused edge at each node, and cuts off a loop whenever it comes to a node that it is
 * on. */
#include "lib/contour/clusters.h"
#include "lib/contour/ends.h"

#include <stdlib.h>

typedef struct {
    size_t node;   /* which is named by its first end */
    size_t next;   /* the next end at that node, or NO_END */
    size_t unused; /* of a node: its first end that may not have been walked */
    size_t depth;  /* of a node: 1 more than the step at which the walk leaves it, or 0 */
    bool is_walked;
} graph_end;

static void link_node(const keyed_item *items, size_t count, void *context) {
    graph_end *graph = context;
    for (size_t i = 0; i < count; i++) {
        graph[items[i].index].node = items[0].index;
        graph[items[i].index].next = i + 1 < count ? items[i + 1].index : NO_END;
    }
}

static bool find_nodes(const contour_end *ends, size_t count, double tolerance, graph_end *graph) {
    key_table table = {0};
    for (size_t i = 0; i < count; i++) {
        graph[i] = (graph_end){i, NO_END, i, 0, !ends[i].is_open};
        if (!ends[i].is_open)
            continue;
        ab_add_item(&table, i);
        for (int axis = 0; axis < 3; axis++)
            ab_add_key(&table, ends[i].point[axis] / tolerance);
    }
    if (!ab_visit_clusters(&table, link_node, graph))
        return false;
    for (size_t i = 0; i < count; i++)
        graph[i].is_walked = graph[i].is_walked || graph[i].node == graph[i ^ 1].node;
    return true;
}

static size_t unused_end(graph_end *graph, size_t node) {
    size_t *end = &graph[node].unused;
    while (*end != NO_END && graph[*end].is_walked)
        *end = graph[*end].next;
    return *end;
}

/* Returns the number of steps that are left. */
static size_t cut_off_loop(contour_end *ends, graph_end *graph, const size_t *steps, size_t first,
                           size_t count) {
    for (size_t i = first; i < count; i++) {
        join_ends(ends, steps[i] ^ 1, steps[i + 1 < count ? i + 1 : first]);
        graph[graph[steps[i]].node].depth = 0;
    }
    return first;
}

/* `steps` holds the end by which the walk enters each of its edges. */
static void walk_from(size_t node, contour_end *ends, graph_end *graph, size_t *steps) {
    size_t count = 0;
    for (size_t end = unused_end(graph, node); end != NO_END || count > 0;
         end = unused_end(graph, node)) {
        if (end == NO_END) {
            node = graph[steps[--count]].node;
            graph[node].depth = 0;
            continue;
        }
        graph[end].is_walked = true;
        graph[end ^ 1].is_walked = true;
        steps[count++] = end;
        graph[node].depth = count;
        node = graph[end ^ 1].node;
        if (graph[node].depth > 0)
            count = cut_off_loop(ends, graph, steps, graph[node].depth - 1, count);
    }
}

bool ab_join_loops(contour_end *ends, size_t count, double tolerance) {
    graph_end *graph = calloc(count + 1, sizeof *graph);
    size_t *steps = calloc(count / 2 + 1, sizeof *steps);
    const bool has_memory = graph && steps && find_nodes(ends, count, tolerance, graph);
    for (size_t i = 0; i < count && has_memory; i += 2)
        walk_from(graph[i].node, ends, graph, steps);
    free(graph);
    free(steps);
    return has_memory;
}
