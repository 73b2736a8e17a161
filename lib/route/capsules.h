/* Every obstacle but a line is a capsule: the points within a radius of a core, which is a point,
 * a straight segment or a circular arc. A tree of boxes finds those near a place. */
#pragma once

#include "lib/core/vector.h"

typedef struct {
    ab_point centre;
    double radius;
} turning_circle;

typedef struct {
    ab_point a, b;
    double radius;
    turning_circle arc; /* anticlockwise from a to b, by under half a turn; all 0 if it is none */
    size_t source;      /* an index into the problem's obstacles, and then on into its segments */
} capsule;

static inline bool is_wall(const capsule *c) {
    return !same_point(c->a, c->b);
}

static inline bool is_arc(const capsule *c) {
    return c->arc.radius > 0;
}

/* Whether the nearest point of the core lies between its ends. */
static inline bool faces_side(const capsule *c, ab_point point) {
    if (is_arc(c)) {
        const ab_point outward = minus(point, c->arc.centre);
        return cross(minus(c->a, c->arc.centre), outward) >= 0 &&
               cross(outward, minus(c->b, c->arc.centre)) >= 0;
    }
    const ab_point core = minus(c->b, c->a);
    return dot(minus(point, c->a), core) >= 0 && dot(minus(point, c->b), core) <= 0;
}

static inline double gap_from(const capsule *c, ab_point point) {
    if (!is_arc(c))
        return distance_to_segment(point, c->a, c->b) - c->radius;
    return (faces_side(c, point) ? fabs(distance(point, c->arc.centre) - c->arc.radius)
                                 : smaller(distance(point, c->a), distance(point, c->b))) -
           c->radius;
}

static inline bool is_left_of(ab_point from, ab_point to, ab_point point) {
    return cross(minus(to, from), minus(point, from)) > 0;
}

/* A point on an edge counts as right of it, so a polygon with a corner there crosses once. */
static inline bool edges_cross(ab_point a, ab_point b, ab_point c, ab_point d) {
    return is_left_of(a, b, c) != is_left_of(a, b, d) && is_left_of(c, d, a) != is_left_of(c, d, b);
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
