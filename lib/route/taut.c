/* A* on the tangent graph. A state is an edge, since the arc to the next depends on where it ends.
 * An edge that may be taken k times gives the k shortest paths. */
#include "lib/route/taut.h"

#include "lib/core/vector.h"

#include <stdint.h>

#define NO_RIM SIZE_MAX

/* Enough to settle a tie that rounding would, and far too little to matter otherwise. */
#define RIGHT_HAND_TOLL 1e-12

/* The search for paths beyond the shortest gives up after this many steps. */
enum {
    MAX_SPARE_STEPS = 300000
};

typedef struct {
    size_t parent;
    tangent_edge *edge; /* NULL at the start, and for the last tangent */
    size_t rim;         /* NO_RIM at either stop */
    ab_point direction;
    double sweep; /* round the parent's circle */
    double cost;
} step;

typedef struct {
    double estimate;
    size_t step;
} queued;

typedef struct {
    tangent_graph *graph;
    ab_point from, to;
    double longest;
    size_t wanted;
    list steps, queue, first_edges;
} taut_search;

static void enqueue(list *queue, queued added) {
    if (!LIST_PUSH(queue, added))
        return;
    queued *heap = queue->items;
    size_t i = queue->count - 1;
    for (; i > 0 && heap[(i - 1) / 2].estimate > added.estimate; i = (i - 1) / 2)
        heap[i] = heap[(i - 1) / 2];
    heap[i] = added;
}

static size_t dequeue(list *queue) {
    queued *heap = queue->items;
    const size_t first = heap[0].step;
    const queued last = heap[--queue->count];
    size_t i = 0;
    while (2 * i + 1 < queue->count) {
        const size_t child =
            2 * i + 1 +
            (2 * i + 2 < queue->count && heap[2 * i + 2].estimate < heap[2 * i + 1].estimate);
        if (heap[child].estimate >= last.estimate)
            break;
        heap[i] = heap[child];
        i = child;
    }
    heap[i] = last;
    return first;
}

static void offer_step(taut_search *s, step next) {
    const ab_point reached =
        next.edge ? point_heading(circle_of_rim(s->graph, next.rim), next.direction) : s->to;
    const double estimate = next.cost + distance(reached, s->to);
    if (estimate <= s->longest && LIST_PUSH(&s->steps, next))
        enqueue(&s->queue, (queued){estimate, s->steps.count - 1});
}

static bool is_worth_taking(const taut_search *s, tangent_edge *edge, double cost) {
    if (edge->search != s->graph->searches)
        *edge = (tangent_edge){edge->rim, edge->direction, edge->length, s->graph->searches,
                               0,         INFINITY};
    const bool is_worth = s->wanted == 1 ? cost < edge->least_cost : edge->visits < s->wanted;
    edge->least_cost = smaller(cost, edge->least_cost);
    return is_worth;
}

static void expand(taut_search *s, size_t index) {
    const step here = LIST_AT(s->steps, step, index);
    const bool is_start = here.rim == NO_RIM;
    const turning_circle c =
        is_start ? (turning_circle){s->from, 0} : circle_of_rim(s->graph, here.rim);
    const list *edges = is_start ? &s->first_edges : ab_edges_of_rim(s->graph, here.rim);
    const double room = is_start ? 0 : ab_free_sweep(s->graph, here.rim, here.direction);
    const double paid = here.cost + (c.radius > 0 ? RIGHT_HAND_TOLL : 0);
    for (size_t i = 0; i < edges->count; i++) {
        tangent_edge *edge = &LIST_AT(*edges, tangent_edge, i);
        const double sweep = is_start ? 0 : sweep_between(c, here.direction, edge->direction);
        const double cost = paid + sweep * fabs(c.radius) + edge->length;
        if (sweep <= room && is_worth_taking(s, edge, cost))
            offer_step(s, (step){index, edge, edge->rim, edge->direction, sweep, cost});
    }
    ab_point direction = here.direction;
    const double length = common_tangent(c, (turning_circle){s->to, 0},
                                         is_start ? 0 : s->graph->scene->grain, &direction);
    const double sweep = is_start ? 0 : sweep_between(c, here.direction, direction);
    if (length >= 0 && sweep <= room &&
        ab_edge_is_clear(s->graph->scene, point_heading(c, direction), s->to, 0, NULL))
        offer_step(s, (step){index, NULL, NO_RIM, direction, sweep,
                             paid + sweep * fabs(c.radius) + length});
}

static taut_path path_to(const taut_search *s, size_t index) {
    taut_path path = {.length = LIST_AT(s->steps, step, index).cost};
    double sweep = 0;
    for (; index > 0; index = LIST_AT(s->steps, step, index).parent) {
        const step taken = LIST_AT(s->steps, step, index);
        const pivot added = {taken.edge ? circle_of_rim(s->graph, taken.rim)
                                        : (turning_circle){s->to, 0},
                             taken.direction, sweep};
        LIST_PUSH(&path.pivots, added);
        path.turning += sweep;
        sweep = taken.sweep;
    }
    pivot *all = path.pivots.items;
    for (size_t i = 0; i < path.pivots.count / 2; i++) {
        const pivot kept = all[i];
        all[i] = all[path.pivots.count - 1 - i];
        all[path.pivots.count - 1 - i] = kept;
    }
    s->graph->has_failed = s->graph->has_failed || path.pivots.has_failed;
    return path;
}

/* Circles in a row give one path several names. */
static bool is_repeat(const taut_path *path, const taut_path *before) {
    return path->length - before->length < 1e-9 && fabs(path->turning - before->turning) < 1e-9 &&
           path->pivots.count > 0 && before->pivots.count > 0 &&
           distance(LIST_AT(path->pivots, pivot, 0).arriving,
                    LIST_AT(before->pivots, pivot, 0).arriving) < 1e-9;
}

size_t ab_find_taut_paths(tangent_graph *graph, size_t leg, double longest, size_t wanted,
                          taut_path *paths) {
    taut_search s = {.graph = graph,
                     .from = graph->scene->stops[leg].at,
                     .to = graph->scene->stops[leg + 1].at,
                     .longest = longest,
                     .wanted = wanted};
    const step start = {.rim = NO_RIM};
    size_t found = 0;
    graph->searches++;
    ab_find_edges(graph, (turning_circle){s.from, 0}, NULL, &s.first_edges);
    if (LIST_PUSH(&s.steps, start))
        expand(&s, 0);
    while (s.queue.count > 0 && found < wanted &&
           (wanted == 1 || s.steps.count < MAX_SPARE_STEPS)) {
        const size_t index = dequeue(&s.queue);
        tangent_edge *edge = LIST_AT(s.steps, step, index).edge;
        if (edge && edge->visits++ < wanted)
            expand(&s, index);
        if (edge)
            continue;
        paths[found] = path_to(&s, index);
        if (found > 0 && is_repeat(&paths[found], &paths[found - 1]))
            ab_list_free(&paths[found].pivots);
        else
            found++;
    }
    graph->has_failed = graph->has_failed || s.steps.has_failed || s.queue.has_failed;
    ab_list_free(&s.steps);
    ab_list_free(&s.queue);
    ab_list_free(&s.first_edges);
    return found;
}

static void append_arc(pivot p, ab_point *pen, size_t leg, segment_chain *chain) {
    const int count = (int)ceil(p.sweep / (M_PI / 2) - 1e-9);
    const double half = p.sweep / (2 * count);
    for (int i = 0; i < count; i++) {
        const turning_circle outer = {p.circle.centre, p.circle.radius / cos(half)};
        const ab_point middle =
            point_heading(outer, direction_after(p.circle, p.arriving, (2 * i + 1) * half));
        const ab_point end =
            point_heading(p.circle, direction_after(p.circle, p.arriving, (2 * i + 2) * half));
        const ab_segment arc = ab_conic_segment((ab_conic){*pen, middle, end, cos(half)});
        chain_append(chain, arc, leg);
        *pen = end;
    }
}

/* What is as short as rounding is left out. */
void ab_append_taut_path(const route_scene *scene, size_t leg, const taut_path *path,
                         segment_chain *chain) {
    ab_point pen = scene->stops[leg].at;
    const size_t before = chain->segments.count;
    for (size_t i = 0; i < path->pivots.count; i++) {
        const pivot p = LIST_AT(path->pivots, pivot, i);
        const ab_segment line = ab_straight_segment(pen, point_heading(p.circle, p.arriving));
        if (distance(pen, line.b[1]) > scene->grain ||
            (i + 1 == path->pivots.count && chain->segments.count == before)) {
            chain_append(chain, line, leg);
            pen = line.b[1];
        }
        if (p.sweep * fabs(p.circle.radius) > scene->grain)
            append_arc(p, &pen, leg, chain);
    }
}
