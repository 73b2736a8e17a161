/* A k-d tree, searched by branch and bound. A box goes into it as the point of its four sides. */
#pragma once

#include <arcbend/base.h>

#define KD_AXES 5

/* The tree is never split along the last axis, which is for an order among the points. */
typedef struct {
    double at[KD_AXES];
    size_t index; /* the caller's */
    bool is_removed;
} kd_point;

typedef struct {
    double low[KD_AXES], high[KD_AXES];
    size_t remaining;
} kd_node;

typedef struct {
    kd_point *points;
    size_t count;
    kd_node *nodes;
} kd_tree;

/* Takes over the points, which may be NULL after a failure, and puts them in another order. False
 * without memory. Free the tree in either case. */
bool ab_kd_build(kd_tree *tree, kd_point *points, size_t count);
void ab_kd_free(kd_tree *tree);

/* By its place among the tree's points. */
void ab_kd_remove(const kd_tree *tree, size_t place);

/* A node is entered only if its bound is under the limit, which a visit may lower. */
typedef struct kd_search kd_search;
struct kd_search {
    double (*bound)(const kd_search *search, const double low[KD_AXES], const double high[KD_AXES]);
    void (*visit)(kd_search *search, const kd_point *point, double bound);
    double limit;
};

/* A point is visited if the bound of its own coordinates is under the limit. */
void ab_kd_search(const kd_tree *tree, kd_search *search);

static inline kd_point kd_point_of_box(ab_box box, size_t index) {
    return (kd_point){{box.low.x, box.low.y, box.high.x, box.high.y, (double)index}, index, false};
}
