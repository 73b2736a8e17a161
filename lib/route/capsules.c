#include "lib/route/capsules.h"

#include <stdlib.h>

static bool crosses_core(const capsule *c, ab_point from, ab_point to) {
    const ab_point core = minus(c->b, c->a);
    const ab_point way = minus(to, from);
    return cross(core, minus(from, c->a)) * cross(core, minus(to, c->a)) < 0 &&
           cross(way, minus(c->a, from)) * cross(way, minus(c->b, from)) < 0;
}

/* Where the edge crosses the arc's circle, or else comes nearest to it. */
static double gap_from_side_of_arc(const capsule *c, ab_point from, ab_point to) {
    const ab_point way = unit(minus(to, from));
    const double foot = dot(minus(c->arc.centre, from), way);
    const double height = fabs(cross(way, minus(c->arc.centre, from)));
    const double half = sqrt(larger((c->arc.radius - height) * (c->arc.radius + height), 0));
    double gap = INFINITY;
    for (int side = -1; side <= 1; side += 2) {
        const double reached = foot + side * half;
        if (reached > 0 && reached < distance(from, to))
            gap = smaller(gap, gap_from(c, along(from, way, reached)));
    }
    return gap;
}

double ab_gap_of_edge(const capsule *c, ab_point from, ab_point to) {
    const double first = distance_to_segment(c->a, from, to);
    if (!is_wall(c))
        return first - c->radius;
    if (!is_arc(c) && crosses_core(c, from, to))
        return -c->radius;
    const double at_ends = smaller(smaller(first, distance_to_segment(c->b, from, to)) - c->radius,
                                   smaller(gap_from(c, from), gap_from(c, to)));
    return is_arc(c) ? smaller(gap_from_side_of_arc(c, from, to), at_ends) : at_ends;
}

static void cover_capsule(ab_box *box, const capsule *c) {
    const double r = c->arc.radius;
    const ab_point extremes[] = {c->a,
                                 c->b,
                                 plus(c->arc.centre, xy(r, 0)),
                                 plus(c->arc.centre, xy(-r, 0)),
                                 plus(c->arc.centre, xy(0, r)),
                                 plus(c->arc.centre, xy(0, -r))};
    for (size_t i = 0; i < (is_arc(c) ? COUNT(extremes) : 2); i++) {
        if (i < 2 || faces_side(c, extremes[i])) {
            cover_point(box, minus(extremes[i], xy(c->radius, c->radius)));
            cover_point(box, plus(extremes[i], xy(c->radius, c->radius)));
        }
    }
}

static int order_of(double a, double b) {
    return (a > b) - (a < b);
}

static int by_x(const void *first, const void *second) {
    const capsule *a = first;
    const capsule *b = second;
    return order_of(a->a.x + a->b.x, b->a.x + b->b.x);
}

static int by_y(const void *first, const void *second) {
    const capsule *a = first;
    const capsule *b = second;
    return order_of(a->a.y + a->b.y, b->a.y + b->b.y);
}

static void build_node(capsule_tree *tree, size_t node, capsule *capsules, size_t count) {
    ab_box box = NO_BOUNDS;
    for (const capsule *c = capsules; c < capsules + count; c++)
        cover_capsule(&box, c);
    tree->boxes[node] = box;
    if (count == 1)
        return;
    qsort(capsules, count, sizeof *capsules,
          box.high.x - box.low.x > box.high.y - box.low.y ? by_x : by_y);
    build_node(tree, 2 * node, capsules, count / 2);
    build_node(tree, 2 * node + 1, capsules + count / 2, count - count / 2);
}

bool ab_tree_build(capsule_tree *tree, capsule *capsules, size_t count) {
    *tree = (capsule_tree){capsules, count, calloc(4 * count + 1, sizeof(ab_box))};
    if (tree->boxes && count > 0)
        build_node(tree, 1, capsules, count);
    return tree->boxes != NULL;
}

void ab_tree_free(capsule_tree *tree) {
    free(tree->capsules);
    free(tree->boxes);
}

typedef struct {
    const capsule_tree *tree;
    ab_point middle, half;
    double reach;
    capsule_visitor *visit;
    void *context;
} tree_query;

/* By the three axes that could separate them. */
static bool may_meet(const tree_query *q, ab_box box) {
    const ab_point size = {(box.high.x - box.low.x) / 2 + q->reach,
                           (box.high.y - box.low.y) / 2 + q->reach};
    const ab_point offset = minus(times(plus(box.low, box.high), 0.5), q->middle);
    return fabs(offset.x) <= size.x + fabs(q->half.x) &&
           fabs(offset.y) <= size.y + fabs(q->half.y) &&
           fabs(cross(q->half, offset)) <= size.x * fabs(q->half.y) + size.y * fabs(q->half.x);
}

static bool search_node(const tree_query *q, size_t node, const capsule *capsules, size_t count) {
    if (!may_meet(q, q->tree->boxes[node]))
        return true;
    if (count == 1)
        return q->visit(capsules, q->context);
    const ab_box *children = q->tree->boxes + 2 * node;
    const ab_point onward =
        minus(plus(children[1].low, children[1].high), plus(children[0].low, children[0].high));
    if (dot(onward, q->half) < 0)
        return search_node(q, 2 * node + 1, capsules + count / 2, count - count / 2) &&
               search_node(q, 2 * node, capsules, count / 2);
    return search_node(q, 2 * node, capsules, count / 2) &&
           search_node(q, 2 * node + 1, capsules + count / 2, count - count / 2);
}

bool ab_tree_search(const capsule_tree *tree, ab_point from, ab_point to, double reach,
                    capsule_visitor *visit, void *context) {
    const tree_query q = {
        tree, times(plus(from, to), 0.5), times(minus(to, from), 0.5), reach, visit, context};
    return tree->count == 0 || search_node(&q, 1, tree->capsules, tree->count);
}
