/* A* on the tangent graph. A state is an edge, since the arc to the next depends on where it ends.
 * An edge that may be taken k times gives the k shortest paths. */
#include "lib/route/taut.h"

#include "lib/route/heap.h"

#include <stdint.h>

#define NO_PARENT SIZE_MAX

/* For each circle, and twice for one that is passed on its right: enough to settle a tie that
 * rounding would, and far too little to matter otherwise. */
#define TOLL 1e-12

/* The search for paths beyond the shortest gives up after this many steps. */
enum {
    MAX_SPARE_STEPS = 300000
};

/* The stop itself, or a circle through it. */
typedef struct {
    turning_circle rim;
    graph_circle surveyed;
} end_circle;

typedef struct {
    size_t parent;
    tangent_edge *edge; /* that led here, or NULL at either stop */
    end_circle *end;    /* or NULL between them */
    ab_point direction;
    double sweep; /* round the parent's circle */
    double cost;
} step;

typedef struct {
    tangent_graph *graph;
    const taut_end *ends;
    end_circle circles[2][2]; /* of each end */
    double longest;
    size_t wanted;
    list steps, queue;
} taut_search;

static size_t circle_count(const taut_end *end) {
    return end->radii[0] > 0 && is_finite_point(end->stop.direction) ? 2 : 1;
}

static end_circle open_end(tangent_graph *graph, const taut_end *end, size_t side) {
    if (circle_count(end) == 1)
        return (end_circle){.rim = {end->stop.at, 0}};
    const turning_circle rim = circle_beside(end->stop, side ? -end->radii[1] : end->radii[0]);
    end_circle opened = {rim, {.circle = {rim.centre, fabs(rim.radius)}}};
    ab_survey_rim(graph, &opened.surveyed);
    return opened;
}

static turning_circle circle_of_step(const taut_search *s, const step *taken) {
    return taken->edge ? circle_of_rim(s->graph, taken->edge->rim) : taken->end->rim;
}

static void offer_step(taut_search *s, step next, double to_go) {
    if (next.cost + to_go <= s->longest && LIST_PUSH(&s->steps, next))
        enqueue(&s->queue, (queued){next.cost + to_go, s->steps.count - 1});
}

static bool is_worth_taking(const taut_search *s, tangent_edge *edge, double cost) {
    if (edge->search != s->graph->searches)
        *edge = (tangent_edge){edge->rim, edge->direction, edge->length, s->graph->searches,
                               0,         INFINITY};
    const bool is_worth = s->wanted == 1 ? cost < edge->least_cost : edge->visits < s->wanted;
    edge->least_cost = smaller(cost, edge->least_cost);
    return is_worth;
}

/* A step that is being expanded. */
typedef struct {
    size_t index;
    turning_circle circle;
    ab_point direction;
    double room, cost;
} departure;

static void offer_edge(taut_search *s, const departure *d, tangent_edge *edge) {
    const double sweep = sweep_between(d->circle, d->direction, edge->direction);
    const double cost = d->cost + sweep * fabs(d->circle.radius) + edge->length;
    if (sweep > d->room || !is_worth_taking(s, edge, cost))
        return;
    const ab_point reached = point_heading(circle_of_rim(s->graph, edge->rim), edge->direction);
    offer_step(s, (step){d->index, edge, NULL, edge->direction, sweep, cost},
               distance(reached, s->ends[1].stop.at));
}

static void offer_end(taut_search *s, const departure *d, end_circle *end) {
    const route_scene *scene = s->graph->scene;
    const bool is_chord = d->circle.radius == 0 && end->rim.radius == 0;
    ab_point direction = d->direction;
    const double length =
        common_tangent(d->circle, end->rim, is_chord ? 0 : scene->grain, &direction);
    const double sweep = sweep_between(d->circle, d->direction, direction);
    const double last = sweep_between(end->rim, direction, s->ends[1].stop.direction);
    const double cost =
        d->cost + sweep * fabs(d->circle.radius) + length + last * fabs(end->rim.radius);
    if (length >= 0 && sweep <= d->room &&
        last <= ab_free_sweep(&end->surveyed, end->rim, direction) &&
        ab_edge_is_clear(scene, point_heading(d->circle, direction),
                         point_heading(end->rim, direction), 0, NULL))
        offer_step(s, (step){d->index, NULL, end, direction, sweep, cost}, 0);
}

static void expand(taut_search *s, size_t index) {
    const step here = LIST_AT(s->steps, step, index);
    const turning_circle c = circle_of_step(s, &here);
    const list *edges =
        here.edge ? ab_edges_of_rim(s->graph, here.edge->rim) : here.end->surveyed.edges;
    const graph_circle *surveyed =
        here.edge ? &LIST_AT(s->graph->circles, graph_circle, here.edge->rim / 2)
                  : &here.end->surveyed;
    const departure d = {index, c, here.direction, ab_free_sweep(surveyed, c, here.direction),
                         here.cost + (c.radius > 0   ? 2 * TOLL
                                      : c.radius < 0 ? TOLL
                                                     : 0)};
    for (size_t i = 0; i < edges->count; i++)
        offer_edge(s, &d, &LIST_AT(*edges, tangent_edge, i));
    for (size_t side = 0; side < circle_count(&s->ends[1]); side++)
        offer_end(s, &d, &s->circles[1][side]);
}

static taut_path path_to(const taut_search *s, size_t index) {
    const step *last = &LIST_AT(s->steps, step, index);
    taut_path path = {.length = last->cost};
    double sweep = sweep_between(last->end->rim, last->direction, s->ends[1].stop.direction);
    for (; index != NO_PARENT; index = LIST_AT(s->steps, step, index).parent) {
        const step *taken = &LIST_AT(s->steps, step, index);
        const pivot added = {circle_of_step(s, taken), taken->direction, sweep};
        LIST_PUSH(&path.pivots, added);
        path.turning += sweep;
        sweep = taken->sweep;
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
           path->pivots.count > 1 && before->pivots.count > 1 &&
           distance(LIST_AT(path->pivots, pivot, 1).arriving,
                    LIST_AT(before->pivots, pivot, 1).arriving) < 1e-9;
}

static void open_search(taut_search *s) {
    s->graph->searches++;
    for (size_t end = 0; end < 2; end++)
        for (size_t side = 0; side < circle_count(&s->ends[end]); side++)
            s->circles[end][side] = open_end(s->graph, &s->ends[end], side);
    for (size_t side = 0; side < circle_count(s->ends); side++) {
        end_circle *first = &s->circles[0][side];
        const step start = {
            NO_PARENT, NULL, first, first->rim.radius == 0 ? xy(1, 0) : s->ends[0].stop.direction,
            0,         0};
        ab_find_edges(s->graph, first->rim, NULL, first->surveyed.edges);
        if (LIST_PUSH(&s->steps, start))
            expand(s, s->steps.count - 1);
    }
}

static void close_search(taut_search *s) {
    s->graph->has_failed = s->graph->has_failed || s->steps.has_failed || s->queue.has_failed;
    for (size_t i = 0; i < 4; i++)
        ab_circle_free(&s->circles[i / 2][i % 2].surveyed);
    ab_list_free(&s->steps);
    ab_list_free(&s->queue);
}

void ab_find_taut_paths(tangent_graph *graph, const taut_end ends[2], double longest, size_t wanted,
                        list *paths) {
    taut_search s = {.graph = graph, .ends = ends, .longest = longest, .wanted = wanted};
    size_t found = 0;
    open_search(&s);
    while (s.queue.count > 0 && found < wanted && !ab_must_stop(graph->scene->clock) &&
           (wanted == 1 || s.steps.count < MAX_SPARE_STEPS)) {
        const size_t index = dequeue(&s.queue).index;
        tangent_edge *edge = LIST_AT(s.steps, step, index).edge;
        if (edge && edge->visits++ < wanted)
            expand(&s, index);
        if (edge)
            continue;
        taut_path path = path_to(&s, index);
        if ((found > 0 && is_repeat(&path, &LIST_AT(*paths, taut_path, paths->count - 1))) ||
            !LIST_PUSH(paths, path))
            ab_list_free(&path.pivots);
        else
            found++;
    }
    graph->has_failed = graph->has_failed || paths->has_failed;
    close_search(&s);
}
