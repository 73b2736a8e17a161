/* A closed curve separates two points if it crosses the edge between them an odd number of times.
 * A breadth-first search of the overlapping obstacles carries that parity along their cores, until
 * it reaches one obstacle with both parities. */
#include "lib/route/barrier.h"

#include <stdint.h>
#include <stdlib.h>

#define NO_SOURCE SIZE_MAX

/* Of the chords that stand for an arc, in radians. */
#define CHORD_TURN 0.02

typedef struct {
    ab_point point;
    double grain;
    list sources;
} point_survey;

static bool note_if_over(const capsule *c, void *context) {
    point_survey *s = context;
    if (gap_from(c, s->point) < -s->grain)
        LIST_PUSH(&s->sources, c->source);
    return true;
}

list ab_sources_over(const route_scene *scene, ab_point point) {
    point_survey s = {point, scene->grain, {0}};
    ab_tree_search(&scene->tree, point, point, 0, note_if_over, &s);
    for (size_t i = 0; i < scene->fences.count; i++)
        if (gap_from_fence(&LIST_AT(scene->fences, fence, i), point) < -scene->grain)
            LIST_PUSH(&s.sources, LIST_AT(scene->fences, fence, i).source);
    return s.sources;
}

static void add_core(list *cores, ab_point a, ab_point b, double radius, size_t source) {
    const capsule added = {a, b, radius, .source = source};
    LIST_PUSH(cores, added);
}

static void add_arc(list *cores, const capsule *c) {
    const ab_point first = minus(c->a, c->arc.centre);
    const double sweep = fabs(angle_between(first, minus(c->b, c->arc.centre)));
    const size_t count = (size_t)(sweep / CHORD_TURN) + 1;
    const double step = sweep / (double)count;
    for (size_t i = 0; i < count; i++)
        add_core(cores, plus(c->arc.centre, turned(first, heading(step * (double)i))),
                 plus(c->arc.centre, turned(first, heading(step * (double)(i + 1)))),
                 c->radius + c->arc.radius * step * step / 8, c->source);
}

/* Each line crosses a square round everything, which stands for infinity. */
static void add_fences(list *cores, const route_scene *scene, double size) {
    const double thickness = 1e-12 * size;
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        const ab_point foot = times(f->normal, f->offset - thickness);
        add_core(cores, along(foot, left_of(f->normal), 4 * size),
                 along(foot, left_of(f->normal), -4 * size), 2 * thickness, f->source);
    }
    ab_point corner = {2 * size, 2 * size};
    for (int side = 0; side < 4 && scene->fences.count > 0; side++, corner = left_of(corner))
        add_core(cores, corner, left_of(corner), thickness, NO_SOURCE);
}

/* Capsules without arcs. */
static list straight_cores(const route_scene *scene) {
    list cores = {0};
    double size = 2;
    for (size_t i = 0; i < scene->tree.count; i++) {
        const capsule *c = &scene->tree.capsules[i];
        size = larger(size, norm(c->a) + norm(c->b) + c->radius);
        if (is_arc(c))
            add_arc(&cores, c);
        else
            LIST_PUSH(&cores, *c);
    }
    add_fences(&cores, scene, size);
    return cores;
}

static ab_point nearest_on(const capsule *c, ab_point point) {
    const ab_point core = minus(c->b, c->a);
    return is_wall(c)
               ? along(c->a, core, clamp(dot(minus(point, c->a), core) / dot(core, core), 0, 1))
               : c->a;
}

/* The shortest edge from one core to another. */
typedef struct {
    ab_point from, to;
} bridge;

static bridge bridge_between(const capsule *c, const capsule *d) {
    if (edges_cross(c->a, c->b, d->a, d->b)) {
        const ab_point way = minus(d->b, d->a);
        const ab_point at =
            between(c->a, c->b, cross(minus(d->a, c->a), way) / cross(minus(c->b, c->a), way));
        return (bridge){at, at};
    }
    const bridge all[] = {{c->a, nearest_on(d, c->a)},
                          {c->b, nearest_on(d, c->b)},
                          {nearest_on(c, d->a), d->a},
                          {nearest_on(c, d->b), d->b}};
    bridge shortest = all[0];
    for (size_t i = 1; i < COUNT(all); i++)
        if (distance(all[i].from, all[i].to) < distance(shortest.from, shortest.to))
            shortest = all[i];
    return shortest;
}

typedef struct {
    size_t depth; /* from 1; 0 until it is reached */
    size_t parent;
    bool is_odd; /* at the first end of its core */
} visit;

typedef struct {
    ab_point from, to;
    double grain;
    capsule_tree tree;
    visit *visits;
    size_t *queue;
    size_t queued, present;
    list ring;
} ring_search;

static void collect_ring(ring_search *s, size_t a, size_t b) {
    for (bool is_closed = false; !is_closed;) {
        size_t *deeper = s->visits[a].depth > s->visits[b].depth ? &a : &b;
        is_closed = a == b;
        if (s->tree.capsules[*deeper].source != NO_SOURCE)
            LIST_PUSH(&s->ring, s->tree.capsules[*deeper].source);
        *deeper = s->visits[*deeper].parent;
    }
}

static bool step_to(const capsule *next, void *context) {
    ring_search *s = context;
    const capsule *here = &s->tree.capsules[s->present];
    const size_t index = (size_t)(next - s->tree.capsules);
    const bridge way = bridge_between(here, next);
    if (next == here || distance(way.from, way.to) > here->radius + next->radius + s->grain)
        return true;
    const ab_point path[] = {here->a, way.from, way.to, next->a};
    bool is_odd = s->visits[s->present].is_odd;
    for (size_t i = 1; i < COUNT(path); i++)
        is_odd = is_odd != edges_cross(s->from, s->to, path[i - 1], path[i]);
    if (s->visits[index].depth == 0) {
        s->visits[index] = (visit){s->visits[s->present].depth + 1, s->present, is_odd};
        s->queue[s->queued++] = index;
    } else if (s->visits[index].is_odd != is_odd) {
        collect_ring(s, s->present, index);
    }
    return s->ring.count == 0;
}

static void search_from(ring_search *s, size_t root, route_clock *clock) {
    s->visits[root] = (visit){1, root, false};
    s->queue[0] = root;
    s->queued = 1;
    for (size_t i = 0; i < s->queued && s->ring.count == 0 && !ab_must_stop(clock); i++) {
        const capsule *c = &s->tree.capsules[s->queue[i]];
        s->present = s->queue[i];
        ab_tree_search(&s->tree, c->a, c->b, c->radius + s->grain, step_to, s);
    }
}

list ab_find_barrier(const route_scene *scene, ab_point from, ab_point to) {
    const list cores = straight_cores(scene);
    ring_search s = {from, to, scene->grain, .visits = calloc(cores.count + 1, sizeof(visit)),
                     .queue = calloc(cores.count + 1, sizeof(size_t))};
    const bool is_ready = ab_tree_build(&s.tree, cores.items, cores.count) && s.visits && s.queue;
    for (size_t root = 0; is_ready && root < cores.count && s.ring.count == 0; root++)
        if (s.visits[root].depth == 0)
            search_from(&s, root, scene->clock);
    ab_tree_free(&s.tree);
    free(s.visits);
    free(s.queue);
    return s.ring;
}
