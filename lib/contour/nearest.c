/* Following each end to its nearest leads to two that are each other's nearest, and those may be
 * joined at once. So the pairs of the greedy matching cost a few searches each (the
 * nearest-neighbour chain). */
#include "lib/contour/ends.h"
#include "lib/contour/kd_tree.h"
#include "lib/core/vector.h"

#include <stdlib.h>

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
    if (point == s->from || (point->index == (s->from->index ^ 1) && !s->may_close))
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

bool ab_join_nearest(contour_end *ends, size_t count, double gap) {
    kd_point *points = calloc(count + 1, sizeof *points);
    size_t free_count = 0;
    for (size_t i = 0; points && i < count; i++)
        if (ends[i].is_open && ends[i].partner == NO_END)
            points[free_count++] =
                (kd_point){{ends[i].point[0], ends[i].point[1], ends[i].point[2]}, i, false};
    kd_tree tree;
    size_t *chain = calloc(free_count + 1, sizeof *chain);
    const bool has_memory = ab_kd_build(&tree, points, free_count) && chain;
    for (size_t i = 0; i < free_count && has_memory; i++)
        if (!tree.points[i].is_removed)
            follow_chain(&tree, ends, i, gap, chain);
    ab_kd_free(&tree);
    free(chain);
    return has_memory;
}
