/* Every obstacle but a line is a capsule: the points within a radius of a straight core. A disc's
 * core is a point. A tree of boxes finds those near a place. */
#pragma once

#include "lib/core/vector.h"

typedef struct {
    ab_point a, b;
    double radius;
} capsule;

static inline bool is_wall(const capsule *c) {
    return !same_point(c->a, c->b);
}

/* Where the core is nearest: 0 at a, and 1 at b. */
static inline double share_along(const capsule *c, ab_point point) {
    const ab_point core = minus(c->b, c->a);
    return is_wall(c) ? clamp(dot(minus(point, c->a), core) / dot(core, core), 0, 1) : 0;
}

static inline double gap_from(const capsule *c, ab_point point) {
    return distance_to_segment(point, c->a, c->b) - c->radius;
}

static inline bool crosses_core(const capsule *c, ab_point from, ab_point to) {
    const ab_point core = minus(c->b, c->a);
    const ab_point way = minus(to, from);
    return cross(core, minus(from, c->a)) * cross(core, minus(to, c->a)) < 0 &&
           cross(way, minus(c->a, from)) * cross(way, minus(c->b, from)) < 0;
}

double ab_gap_of_edge(const capsule *c, ab_point from, ab_point to);

typedef struct {
    capsule *capsules;
    size_t count;
    ab_box *boxes; /* node i has the children 2i and 2i + 1, and they halve its capsules */
} capsule_tree;

/* Takes the array over, and reorders it. False if memory ran out. */
bool ab_tree_build(capsule_tree *tree, capsule *capsules, size_t count);
void ab_tree_free(capsule_tree *tree);

/* False stops the search. */
typedef bool capsule_visitor(const capsule *c, void *context);

/* Visits at least the capsules within `reach` of the edge, roughly in order along it. Returns false
 * if it was stopped. */
bool ab_tree_search(const capsule_tree *tree, ab_point from, ab_point to, double reach,
                    capsule_visitor *visit, void *context);
