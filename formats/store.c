#include "formats/store.h"

static void set_page(drawing_sink *sink, page_facts page) {
    ((drawing_store *)sink)->page = page;
}

static void begin_shape(drawing_sink *sink, const shape_facts *shape) {
    drawing_store *s = (drawing_store *)sink;
    if (s->starts_shape)
        s->text.bytes = s->next_shape.text;
    g_string_assign(s->next_layer, shape->layer ? shape->layer : "");
    s->next_shape = (stored_shape){.first = POOL_COUNT(s->strokes, stored_stroke),
                                   .text = s->text.bytes,
                                   .layer = shape->layer ? s->next_layer->str : NULL,
                                   .line = shape->line,
                                   .offset = shape->offset,
                                   .has_description = shape->description != NULL};
    for (size_t i = 0; i < s->label_count; i++)
        pool_add_text(&s->text, shape->labels[i] ? shape->labels[i] : "");
    pool_add_text(&s->text, shape->description ? shape->description : "");
    s->starts_shape = true;
}

static void begin_stroke(drawing_sink *sink, stroke_facts stroke) {
    drawing_store *s = (drawing_store *)sink;
    s->next_stroke = stroke;
    s->starts_stroke = true;
}

static const char *kept_layer(const drawing_store *s, const char *name) {
    char *kept = name ? g_hash_table_lookup(s->layer_set, name) : NULL;
    if (name && !kept) {
        kept = g_strdup(name);
        g_ptr_array_add(s->layers, kept);
        g_hash_table_add(s->layer_set, kept);
    }
    return kept;
}

static bool keep_what_has_begun(drawing_store *s) {
    if (s->starts_shape) {
        s->next_shape.layer = kept_layer(s, s->next_shape.layer);
        if (s->text.has_failed || !POOL_PUSH(&s->shapes, s->next_shape))
            return false;
    }
    if (s->starts_stroke) {
        const stored_stroke stroke = {POOL_COUNT(s->curves, ab_curve), 0, stored_shape_count(s) - 1,
                                      s->next_stroke};
        if (!POOL_PUSH(&s->strokes, stroke))
            return false;
        POOL_AT(s->shapes, stored_shape, stroke.shape).count++;
    }
    s->starts_shape = false;
    s->starts_stroke = false;
    return true;
}

static bool add(drawing_sink *sink, const ab_curve *curve) {
    drawing_store *s = (drawing_store *)sink;
    ab_nurbs *copy = NULL;
    s->has_failed =
        s->has_failed || !keep_what_has_begun(s) ||
        (curve->spline && ab_nurbs_copy(curve->spline, &copy) != AB_OK) ||
        !pool_append(&s->curves, &(ab_curve){curve->segment, curve->z, copy}, sizeof *curve);
    if (s->has_failed)
        ab_nurbs_free(copy);
    else
        POOL_AT(s->strokes, stored_stroke, POOL_COUNT(s->strokes, stored_stroke) - 1).count++;
    return !s->has_failed;
}

void store_open(drawing_store *store, size_t label_count, page_facts page) {
    *store = (drawing_store){.sink = {set_page, begin_shape, begin_stroke, add},
                             .label_count = label_count,
                             .page = page,
                             .layers = g_ptr_array_new_with_free_func(g_free),
                             .layer_set = g_hash_table_new(g_str_hash, g_str_equal),
                             .next_layer = g_string_new(NULL)};
}

void store_clear(drawing_store *store) {
    for (size_t i = 0; i < POOL_COUNT(store->curves, ab_curve); i++)
        ab_nurbs_free((ab_nurbs *)POOL_AT(store->curves, ab_curve, i).spline);
    pool_free(&store->curves);
    pool_free(&store->strokes);
    pool_free(&store->shapes);
    pool_free(&store->text);
    store->starts_shape = false;
}

void store_close(drawing_store *store) {
    store_clear(store);
    g_hash_table_destroy(store->layer_set);
    g_ptr_array_free(store->layers, TRUE);
    g_string_free(store->next_layer, TRUE);
}

const char *stored_label(const drawing_store *store, size_t shape, size_t index) {
    const char *text =
        &POOL_AT(store->text, char, POOL_AT(store->shapes, stored_shape, shape).text);
    while (index-- > 0)
        text += strlen(text) + 1;
    return text;
}

shape_facts stored_facts(const drawing_store *store, size_t shape, const char **labels) {
    const stored_shape *kept = &POOL_AT(store->shapes, stored_shape, shape);
    const char *text = stored_label(store, shape, 0);
    for (size_t i = 0; i < store->label_count; i++, text += strlen(text) + 1)
        labels[i] = text;
    return (shape_facts){labels, kept->layer, kept->has_description ? text : NULL, kept->line,
                         kept->offset};
}

ab_contour stored_contour(const drawing_store *store, size_t stroke) {
    const stored_stroke *kept = &POOL_AT(store->strokes, stored_stroke, stroke);
    return (ab_contour){&POOL_AT(store->curves, ab_curve, kept->first), kept->count,
                        kept->facts.is_closed};
}
