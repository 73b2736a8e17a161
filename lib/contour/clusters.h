/* Groups of items whose keys all agree to a tolerance, and the tolerance that suits a drawing. */
#pragma once

#include "lib/core/list.h"

#include <arcbend/contour.h>

/* From medians, which a stray curve far away does not move. */
typedef struct {
    ab_point centre;
    double rounding;  /* of a typical coordinate */
    double tolerance; /* for distances */
    double angle;     /* the same for directions, in radians */
} drawing_scale;

drawing_scale ab_scale_of(const ab_contour *contours, size_t count);

typedef struct {
    size_t index;            /* the caller's */
    size_t first, key_count; /* of its keys */
    double key;              /* the one that is being sorted by */
} keyed_item;

/* It starts as all zeros. */
typedef struct {
    list items, keys;
} key_table;

void ab_add_item(key_table *table, size_t index);

/* To the last item, in units of its tolerance. Items with different numbers of keys never agree. */
void ab_add_key(key_table *table, double key);

/* Gets two items or more, in the order of their indices. */
typedef void cluster_visitor(const keyed_item *items, size_t count, void *context);

/* Sorts by one key after another, and cuts each run where a key is over 1 past the run's first. So
 * a cluster cannot creep, and the time is n log n a key. Frees the table. False without memory. */
bool ab_visit_clusters(key_table *table, cluster_visitor *visit, void *context);
