#include "lib/contour/kd_tree.h"

#include "lib/core/vector.h"

#include <stdint.h>
#include <stdlib.h>

enum {
    LEAF_POINTS = 8
};

static void swap_points(kd_point *a, kd_point *b) {
    const kd_point first = *a;
    *a = *b;
    *b = first;
}

/* Hoare's selection. Its pivots are scattered, since drawings come sorted in every way. */
static void select_middle(kd_point *points, size_t count, int axis) {
    const ptrdiff_t middle = (ptrdiff_t)count / 2;
    uint64_t seed = count;
    for (ptrdiff_t low = 0, high = (ptrdiff_t)count - 1; low < high;) {
        seed = seed * 6364136223846793005U + 1442695040888963407U;
        const double pivot =
            points[low + (ptrdiff_t)((seed >> 24) % (uint64_t)(high - low + 1))].at[axis];
        ptrdiff_t i = low;
        ptrdiff_t j = high;
        while (i <= j) {
            while (points[i].at[axis] < pivot)
                i++;
            while (points[j].at[axis] > pivot)
                j--;
            if (i <= j)
                swap_points(&points[i++], &points[j--]);
        }
        low = j < middle ? i : low;
        high = middle < i ? j : high;
    }
}

static void build_node(kd_node *nodes, size_t index, kd_point *points, size_t count) {
    kd_node *node = &nodes[index];
    int widest = 0;
    node->remaining = count;
    for (int axis = 0; axis < KD_AXES; axis++) {
        node->low[axis] = INFINITY;
        node->high[axis] = -INFINITY;
    }
    for (const kd_point *p = points; p < points + count; p++) {
        for (int axis = 0; axis < KD_AXES; axis++) {
            node->low[axis] = smaller(p->at[axis], node->low[axis]);
            node->high[axis] = larger(p->at[axis], node->high[axis]);
        }
    }
    if (count <= LEAF_POINTS)
        return;
    for (int axis = 1; axis < KD_AXES - 1; axis++)
        if (node->high[axis] - node->low[axis] > node->high[widest] - node->low[widest])
            widest = axis;
    select_middle(points, count, widest);
    build_node(nodes, 2 * index, points, count / 2);
    build_node(nodes, 2 * index + 1, points + count / 2, count - count / 2);
}

bool ab_kd_build(kd_tree *tree, kd_point *points, size_t count) {
    size_t leaves = 1;
    while (leaves * LEAF_POINTS < count)
        leaves *= 2;
    *tree = (kd_tree){points, count, points ? calloc(2 * leaves, sizeof(kd_node)) : NULL};
    if (tree->nodes)
        build_node(tree->nodes, 1, points, count);
    return tree->nodes != NULL;
}

void ab_kd_free(kd_tree *tree) {
    free(tree->points);
    free(tree->nodes);
}

void ab_kd_remove(const kd_tree *tree, size_t place) {
    size_t index = 1;
    tree->points[place].is_removed = true;
    for (size_t count = tree->count; count > LEAF_POINTS;) {
        const bool is_second = place >= count / 2;
        tree->nodes[index].remaining--;
        index = 2 * index + is_second;
        place -= is_second ? count / 2 : 0;
        count = is_second ? count - count / 2 : count / 2;
    }
    tree->nodes[index].remaining--;
}

static double bound_of(const kd_node *node, const kd_search *search) {
    return node->remaining > 0 ? search->bound(search, node->low, node->high) : INFINITY;
}

static void search_leaf(const kd_point *points, size_t count, kd_search *search) {
    for (const kd_point *p = points; p < points + count; p++) {
        const double bound = p->is_removed ? INFINITY : search->bound(search, p->at, p->at);
        if (bound < search->limit)
            search->visit(search, p, bound);
    }
}

static void search_node(const kd_node *nodes, size_t index, const kd_point *points, size_t count,
                        kd_search *search) {
    if (count <= LEAF_POINTS) {
        search_leaf(points, count, search);
        return;
    }
    const double bounds[] = {bound_of(&nodes[2 * index], search),
                             bound_of(&nodes[2 * index + 1], search)};
    for (size_t turn = 0; turn < 2; turn++) {
        const size_t side = turn ^ (bounds[1] < bounds[0]);
        if (bounds[side] < search->limit)
            search_node(nodes, 2 * index + side, points + side * (count / 2),
                        side ? count - count / 2 : count / 2, search);
    }
}

void ab_kd_search(const kd_tree *tree, kd_search *search) {
    search_node(tree->nodes, 1, tree->points, tree->count, search);
}
