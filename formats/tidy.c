#include "formats/tidy.h"

#include "formats/store.h"

#include <math.h>
#include <stdlib.h>

/* A stroke of the drawing, in some state of tidying. */
typedef struct {
    size_t source; /* the stored stroke that it comes from, or from which it starts */
    size_t order;  /* among those of one source */
    ab_contour contour;
    bool is_owned; /* otherwise its curves are the store's */
    const stored_shape *shape;
} tidy_stroke;

typedef struct {
    const tidy_stroke *group; /* what is being worked on */
    pool strokes;
    bool has_failed;
    size_t opened; /* strokes that are parts of closed ones */
} tidy_pass;

static void free_curves(ab_contour contour) {
    for (size_t i = 0; i < contour.count; i++)
        ab_nurbs_free((ab_nurbs *)contour.curves[i].spline);
    g_free((ab_curve *)contour.curves);
}

static void free_strokes(pool *strokes) {
    for (size_t i = 0; i < POOL_COUNT(*strokes, tidy_stroke); i++)
        if (POOL_AT(*strokes, tidy_stroke, i).is_owned)
            free_curves(POOL_AT(*strokes, tidy_stroke, i).contour);
    pool_free(strokes);
}

/* False without memory. The copy is to be freed in either case. */
static bool copy_curves(ab_contour *contour) {
    ab_curve *curves = g_try_new0(ab_curve, contour->count);
    bool has_memory = curves != NULL;
    for (size_t i = 0; i < contour->count && has_memory; i++) {
        ab_nurbs *spline = NULL;
        has_memory = !contour->curves[i].spline ||
                     ab_nurbs_copy(contour->curves[i].spline, &spline) == AB_OK;
        curves[i] = (ab_curve){contour->curves[i].segment, contour->curves[i].z, spline};
    }
    *contour = (ab_contour){curves, curves ? contour->count : 0, contour->is_closed};
    return has_memory;
}

/* Most strokes are not changed, and those of the store need no copy. */
static void keep_contour(ab_contour contour, size_t index, void *context) {
    tidy_pass *pass = context;
    const tidy_stroke *from = &pass->group[index];
    if (contour.curves != from->contour.curves && ab_contour_is_closed(from->contour) &&
        !ab_contour_is_closed(contour))
        pass->opened++;
    tidy_stroke kept = {from->source, POOL_COUNT(pass->strokes, tidy_stroke), contour,
                        from->is_owned || contour.curves != from->contour.curves, from->shape};
    if ((!kept.is_owned || copy_curves(&kept.contour)) && POOL_PUSH(&pass->strokes, kept))
        return;
    pass->has_failed = true;
    if (kept.is_owned)
        free_curves(kept.contour);
}

#define ORDER_OF(a, b) (((a) > (b)) - ((a) < (b)))

static int by_source(const void *first, const void *second) {
    const tidy_stroke *a = first;
    const tidy_stroke *b = second;
    return a->source != b->source ? ORDER_OF(a->source, b->source) : ORDER_OF(a->order, b->order);
}

static int compare_groups(const stored_shape *a, const stored_shape *b) {
    if (a->layer != b->layer)
        return g_strcmp0(a->layer, b->layer);
    return a->offset.x != b->offset.x ? ORDER_OF(a->offset.x, b->offset.x)
                                      : ORDER_OF(a->offset.y, b->offset.y);
}

static int by_group(const void *first, const void *second) {
    const int order =
        compare_groups(((const tidy_stroke *)first)->shape, ((const tidy_stroke *)second)->shape);
    return order != 0 ? order : by_source(first, second);
}

/* Replaces the strokes, which are sorted by group. The gap is NaN for removing what is drawn twice.
 */
static ab_status run_pass(pool *strokes, double gap, size_t *opened) {
    const tidy_stroke *all = strokes->items;
    const size_t count = POOL_COUNT(*strokes, tidy_stroke);
    ab_contour *contours = g_try_new(ab_contour, count + 1);
    ab_status status = contours ? AB_OK : AB_NO_MEMORY;
    tidy_pass pass = {0};
    for (size_t first = 0, size = 0; first < count && status == AB_OK; first += size) {
        pass.group = all + first;
        for (size = 0;
             first + size < count && compare_groups(all[first].shape, all[first + size].shape) == 0;
             size++)
            contours[size] = all[first + size].contour;
        status = isnan(gap) ? ab_contours_unique(contours, size, keep_contour, &pass)
                            : ab_contours_connect(contours, size, gap, keep_contour, &pass);
    }
    g_free(contours);
    free_strokes(strokes);
    *strokes = pass.strokes;
    *opened += pass.opened;
    return pass.has_failed ? AB_NO_MEMORY : status;
}

static void sort_strokes(const pool *strokes, int (*compare)(const void *, const void *)) {
    if (strokes->bytes > 0)
        qsort(strokes->items, POOL_COUNT(*strokes, tidy_stroke), sizeof(tidy_stroke), compare);
}

static ab_status tidy(const drawing_store *store, const read_options *options, pool *strokes,
                      size_t *opened) {
    for (size_t i = 0; i < POOL_COUNT(store->strokes, stored_stroke); i++) {
        const size_t shape = POOL_AT(store->strokes, stored_stroke, i).shape;
        const tidy_stroke stroke = {i, 0, stored_contour(store, i), false,
                                    &POOL_AT(store->shapes, stored_shape, shape)};
        POOL_PUSH(strokes, stroke);
    }
    ab_status status = store->has_failed || strokes->has_failed ? AB_NO_MEMORY : AB_OK;
    sort_strokes(strokes, by_group);
    if (status == AB_OK && options->unique)
        status = run_pass(strokes, NAN, opened);
    if (status == AB_OK && options->connects)
        status = run_pass(strokes, options->gap, opened);
    sort_strokes(strokes, by_source);
    return status;
}

static void pass_on(const drawing_store *store, const pool *strokes, drawing_sink *sink) {
    const char **labels = g_new(const char *, store->label_count + 1);
    const tidy_stroke *all = strokes->items;
    bool goes_on = true;
    sink->set_page(sink, store->page);
    for (size_t i = 0; i < POOL_COUNT(*strokes, tidy_stroke) && goes_on; i++) {
        const stored_stroke *source = &POOL_AT(store->strokes, stored_stroke, all[i].source);
        if (i == 0 || all[i].shape != all[i - 1].shape) {
            const shape_facts shape = stored_facts(store, source->shape, labels);
            sink->begin_shape(sink, &shape);
        }
        sink->begin_stroke(sink, (stroke_facts){source->facts.number, all[i].contour.is_closed});
        for (size_t k = 0; k < all[i].contour.count && goes_on; k++)
            goes_on = sink->add(sink, &all[i].contour.curves[k]);
    }
    g_free(labels);
}

io_status read_tidied(const drawing_source *source, const read_options *options,
                      drawing_sink *sink) {
    if (!needs_tidying(options))
        return source->read(source->context, options, sink);
    drawing_store store;
    pool strokes = {0};
    size_t opened = 0;
    store_open(&store, source->label_count, source->page);
    io_status status = source->read(source->context, options, &store.sink);
    const ab_status tidied = status == IO_DONE ? tidy(&store, options, &strokes, &opened) : AB_OK;
    if (tidied != AB_OK)
        status = tell_error(
            options->hears, tidied == AB_NO_MEMORY ? AB_ERROR_MEMORY : AB_ERROR_MALFORMED,
            "%s: its strokes cannot be compared: %s", source->name, ab_status_text(tidied));
    if (status == IO_DONE && opened > 0)
        tell(options->hears, AB_NOTE_OTHER,
             "%s: closed strokes have lost edges that others share, which leaves %zu open; those "
             "enclose no area",
             source->name, opened);
    if (status == IO_DONE)
        pass_on(&store, &strokes, sink);
    free_strokes(&strokes);
    store_close(&store);
    return status;
}
