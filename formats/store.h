/* A drawing in memory: a sink that keeps all it gets. */
#pragma once

#include "formats/pool.h"
#include "formats/sink.h"

typedef struct {
    size_t first, count; /* of the curves */
    size_t shape;
    stroke_facts facts;
} stored_stroke;

typedef struct {
    size_t first, count; /* of the strokes */
    size_t text;         /* the labels and then the description, each with its terminator */
    const char *layer;
    size_t line;
    ab_point offset;
    bool has_description;
} stored_shape;

/* It may not move while it is open. */
typedef struct {
    drawing_sink sink;
    size_t label_count;
    page_facts page;
    pool curves, strokes, shapes, text;
    GPtrArray *layers; /* the names of those that have a shape, in the order of their first */
    GHashTable *layer_set;
    /* What has begun, and is kept once it gets a curve. */
    stored_shape next_shape;
    stroke_facts next_stroke;
    GString *next_layer;
    bool starts_shape, starts_stroke, has_failed;
} drawing_store;

void store_open(drawing_store *store, size_t label_count, page_facts page);
void store_close(drawing_store *store);

/* Forgets the shapes, but not the names of their layers. */
void store_clear(drawing_store *store);

static inline size_t stored_shape_count(const drawing_store *store) {
    return POOL_COUNT(store->shapes, stored_shape);
}

/* An absent label is "". The one after the last is the description. */
const char *stored_label(const drawing_store *store, size_t shape, size_t index);

/* The shape as it was given. `labels` has room for them all. */
shape_facts stored_facts(const drawing_store *store, size_t shape, const char **labels);

ab_contour stored_contour(const drawing_store *store, size_t stroke);
