/* Following each end to its nearest leads to two that are each other's nearest, and those may be
 * joined at once. So the pairs of the greedy matching cost a few searches each (the
 * nearest-neighbour chain). */
#include "lib/contour/ends.h"
#include "lib/contour/kd_tree.h"
#include "lib/core/vector.h"

#include <stdlib.h>

enum {
    NEIGHBOURS = 4
};

typedef struct {
    kd_search search;
    const kd_point *from, *found;
    bool may_close;
} nearest_search;

/* hypot is slow, and is needed only where a square would overflow or vanish. */
static double distance_to_box(const kd_search *search, const double low[KD_AXES],
                              const double high[KD_AXES]) {
    const double *at = ((const nearest_search *)search)->from->at;
    double steps[3];
    for (int axis = 0; axis < 3; axis++)
        steps[axis] = larger(larger(low[axis] - at[axis], at[axis] - high[axis]), 0);
    const double most = larger(larger(steps[0], steps[1]), steps[2]);
    if (most > 1e150 || (most < 1e-150 && most > 0))
        return hypot(hypot(steps[0], steps[1]), steps[2]);
    return sqrt(steps[0] * steps[0] + steps[1] * steps[1] + steps[2] * steps[2]);
}

static void take_nearer(kd_search *search, const kd_point *point, double distance) {
    nearest_search *s = (nearest_search *)search;
    if (point->index == s->from->index || (point->index == (s->from->index ^ 1) && !s->may_close))
        return;
    s->found = point;
    search->limit = distance;
}

/* The end before it in the chain, which may be NULL, wins a tie. */
static const kd_point *nearest_to(const kd_tree *tree, const contour_end *ends,
                                  const kd_point *from, const kd_point *before, double gap) {
    nearest_search s = {{distance_to_box, take_nearer, nextafter(gap, INFINITY)},
                        from,
                        before,
                        ends[from->index].may_close};
    if (before)
        s.search.limit = distance_to_box(&s.search, before->at, before->at);
    /* A first guess, or a search from the hub of a wheel would go round all of its rim. */
    for (const kd_point *p = from + 1; p <= from + NEIGHBOURS && p < tree->points + tree->count;
         p++)
        if (!p->is_removed && distance_to_box(&s.search, p->at, p->at) < s.search.limit)
            take_nearer(&s.search, p, distance_to_box(&s.search, p->at, p->at));
    ab_kd_search(tree, &s.search);
    return s.found;
}

static void follow_chain(const kd_tree *tree, contour_end *ends, size_t start, double gap,
                         size_t *chain) {
    size_t count = 1;
    chain[0] = start;
    while (count > 0) {
        const kd_point *last = &tree->points[chain[count - 1]];
        const kd_point *before = count > 1 ? &tree->points[chain[count - 2]] : NULL;
        const kd_point *next = nearest_to(tree, ends, last, before, gap);
        if (next && next != before) {
            chain[count++] = (size_t)(next - tree->points);
            continue;
        }
        ab_kd_remove(tree, chain[--count]);
        if (next) {
            join_ends(ends, last->index, next->index);
            ab_kd_remove(tree, chain[--count]);
        }
    }
}

static kd_point point_of_end(const contour_end *ends, size_t index) {
    return (kd_point){
        {ends[index].point[0], ends[index].point[1], ends[index].point[2]}, index, false};
}

static bool build_tree(kd_tree *tree, const contour_end *ends, size_t count, bool of_joined) {
    kd_point *points = calloc(count + 1, sizeof *points);
    size_t taken = 0;
    for (size_t i = 0; points && i < count; i++)
        if (ends[i].takes_part && (ends[i].partner != NO_END) == of_joined)
            points[taken++] = point_of_end(ends, i);
    return ab_kd_build(tree, points, taken);
}

bool ab_join_nearest(contour_end *ends, size_t count, double gap) {
    kd_tree tree;
    size_t *chain = calloc(count + 1, sizeof *chain);
    const bool has_memory = build_tree(&tree, ends, count, false) && chain;
    for (size_t i = 0; i < tree.count && has_memory; i++)
        if (!tree.points[i].is_removed)
            follow_chain(&tree, ends, i, gap, chain);
    ab_kd_free(&tree);
    free(chain);
    return has_memory;
}

bool ab_visit_near_joints(contour_end *ends, size_t count, double gap, joint_visitor *visit) {
    kd_tree tree = {NULL, 0, NULL};
    bool has_memory = true;
    for (size_t i = 0; i < count && has_memory; i++) {
        if (!ends[i].takes_part || ends[i].partner != NO_END)
            continue;
        const kd_point from = point_of_end(ends, i);
        nearest_search s = {
            {distance_to_box, take_nearer, nextafter(gap, INFINITY)}, &from, NULL, false};
        has_memory = tree.nodes || build_tree(&tree, ends, count, true);
        if (has_memory)
            ab_kd_search(&tree, &s.search);
        if (s.found)
            visit(ends, i, s.found->index, s.search.limit);
    }
    ab_kd_free(&tree);
    return has_memory;
}
