#include "formats/svg/layers.h"

#include "formats/svg/structure.h"

typedef struct {
    const char *name; /* NULL for what only holds a named layer */
    layer_verdict verdict;
    bool holds_named;
} svg_layer;

static bool is_container(const svg_element *element) {
    const element_role role = role_of(element, NULL);
    return role == ROLE_GROUP || role == ROLE_SWITCH || role == ROLE_VIEWPORT;
}

static const char *layer_name(const svg_element *element, bool is_in_layer) {
    if (!is_named(element, "g"))
        return NULL;
    const bool is_inkscape_layer =
        g_strcmp0(attribute(element, "inkscape:groupmode"), "layer") == 0;
    const char *label = is_inkscape_layer ? attribute(element, "inkscape:label") : NULL;
    return label ? label : is_inkscape_layer || !is_in_layer ? attribute(element, "id") : NULL;
}

/* Returns whether it is, or holds, a layer that is named. */
static bool survey(GHashTable *layers, const svg_element *element, layer_filter *filter,
                   bool is_in_layer) {
    svg_layer layer = {.name = layer_name(element, is_in_layer)};
    if (layer.name)
        layer.verdict = judge_layer(filter, layer.name, false);
    for (const svg_element *child = element->first_child; child; child = child->next)
        if (is_container(child) && survey(layers, child, filter, is_in_layer || layer.name))
            layer.holds_named = true;
    if (layer.name || layer.holds_named)
        g_hash_table_insert(layers, (svg_element *)element, g_memdup2(&layer, sizeof layer));
    return layer.holds_named || layer.verdict.is_named;
}

GHashTable *find_layers(const svg_tree *tree, layer_filter *filter) {
    GHashTable *layers = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    survey(layers, tree->elements->pdata[0], filter, false);
    return layers;
}

bool enter_layers(GHashTable *layers, styled_element *e, layer_place *place) {
    const svg_layer *layer = place->is_in_use || !e->element->first_child
                                 ? NULL
                                 : g_hash_table_lookup(layers, e->element);
    if (!layer) {
        place->is_in_use = place->is_in_use || is_named(e->element, "use");
        return place->is_kept || (!place->is_in_use && is_container(e->element));
    }
    const bool is_hidden = is_word(e->style.values[DISPLAY], "none") || !e->is_visible;
    place->name = layer->name ? layer->name : place->name;
    place->is_kept = place->is_kept || layer->verdict.is_kept;
    if (is_hidden && (layer->verdict.is_named || layer->holds_named)) {
        e->style.values[DISPLAY] = NULL;
        e->is_visible = true;
        place->is_kept = layer->verdict.is_named;
    }
    return !layer->verdict.is_skipped;
}
