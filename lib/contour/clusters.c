#include "lib/contour/clusters.h"

#include "lib/contour/curve.h"
#include "lib/core/vector.h"

#include <float.h>
#include <stdlib.h>

enum {
    SAMPLES = 255
};

/* A drawing of two parts that are far apart has a size that says nothing of its detail. */
#define MOST_OF_A_CURVE 1e-5

static int by_value(const void *first, const void *second) {
    const double a = *(const double *)first;
    const double b = *(const double *)second;
    return (a > b) - (a < b);
}

/* The lower one. It sorts the values. */
static double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_value);
    return values[(count - 1) / 2];
}

static size_t sample_curves(const ab_contour *contours, size_t count, const ab_curve **samples) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += contours[i].count;
    size_t taken = 0;
    size_t passed = 0;
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < contours[k].count; i++, passed++)
            if (taken < SAMPLES && passed >= taken * (total / SAMPLES) &&
                ab_curve_length(contours[k].curves[i]) > 0)
                samples[taken++] = &contours[k].curves[i];
    return taken;
}

drawing_scale ab_scale_of(const ab_contour *contours, size_t count) {
    const ab_curve *samples[SAMPLES];
    ab_point starts[SAMPLES];
    double x[SAMPLES];
    double y[SAMPLES];
    double lengths[SAMPLES];
    double magnitudes[SAMPLES];
    double reaches[SAMPLES];
    const size_t n = sample_curves(contours, count, samples);
    if (n == 0)
        return (drawing_scale){{0, 0}, DBL_MIN, DBL_MIN, SAME_PLACE};
    for (size_t i = 0; i < n; i++) {
        const ab_curve_end first = ab_curve_first(*samples[i]);
        starts[i] = xy(first.point[0], first.point[1]);
        x[i] = starts[i].x;
        y[i] = starts[i].y;
        lengths[i] = ab_curve_length(*samples[i]);
        magnitudes[i] = ab_curve_magnitude(*samples[i]);
    }
    const ab_point centre = {median(x, n), median(y, n)};
    for (size_t i = 0; i < n; i++)
        reaches[i] = distance(starts[i], centre) + lengths[i];
    const double length = median(lengths, n);
    const double rounding = larger(MEETING_GAP * median(magnitudes, n), DBL_TRUE_MIN);
    const double angle = SAME_PLACE + smaller(rounding / length, 100 * SAME_PLACE);
    return (drawing_scale){centre, rounding,
                           smaller(angle * median(reaches, n), MOST_OF_A_CURVE * length) + rounding,
                           angle};
}

void ab_add_item(key_table *table, size_t index) {
    const keyed_item item = {index, table->keys.count, 0, 0};
    LIST_PUSH(&table->items, item);
}

void ab_add_key(key_table *table, double key) {
    const double ordered = isnan(key) ? INFINITY : key;
    if (!table->items.has_failed && LIST_PUSH(&table->keys, ordered))
        LIST_AT(table->items, keyed_item, table->items.count - 1).key_count++;
}

static int by_key(const void *first, const void *second) {
    const keyed_item *a = first;
    const keyed_item *b = second;
    return a->key != b->key ? by_value(&a->key, &b->key)
                            : (a->index > b->index) - (a->index < b->index);
}

typedef struct {
    const double *keys;
    cluster_visitor *visit;
    void *context;
} clustering;

/* Key 0 is the number of keys. Returns whether they all agree. */
static bool load_keys(const clustering *c, keyed_item *items, size_t count, size_t level) {
    double least = INFINITY;
    double most = -INFINITY;
    for (keyed_item *item = items; item < items + count; item++) {
        item->key = level == 0 ? 2 * (double)item->key_count : c->keys[item->first + level - 1];
        least = smaller(item->key, least);
        most = larger(item->key, most);
    }
    return most - least <= 1;
}

static void split(const clustering *c, keyed_item *items, size_t count, size_t level) {
    while (level <= items->key_count && load_keys(c, items, count, level))
        level++;
    const bool is_cluster = level > items->key_count;
    for (size_t i = 0; i < count && is_cluster; i++)
        items[i].key = 0;
    qsort(items, count, sizeof *items, by_key);
    if (is_cluster)
        c->visit(items, count, c->context);
    for (size_t first = 0, end = 1; first < count && !is_cluster; first = end++) {
        while (end < count && items[end].key - items[first].key <= 1)
            end++;
        if (end - first > 1)
            split(c, items + first, end - first, level + 1);
    }
}

bool ab_visit_clusters(key_table *table, cluster_visitor *visit, void *context) {
    const bool has_memory = !table->items.has_failed && !table->keys.has_failed;
    if (has_memory && table->items.count > 1)
        split(&(clustering){table->keys.items, visit, context}, table->items.items,
              table->items.count, 0);
    ab_list_free(&table->items);
    ab_list_free(&table->keys);
    return has_memory;
}
