/* The layers of an SVG document. One is an Inkscape layer, or else an outermost group that has an
 * id. */
#pragma once

#include "formats/layers.h"
#include "formats/svg/styled.h"

/* Where the walk through the document is. */
typedef struct {
    const char *name; /* of the innermost layer, or NULL */
    bool is_kept;
    bool is_in_use; /* what a use draws is on the use's layer */
} layer_place;

/* Judges every layer, hidden or not. Free with g_hash_table_destroy. */
GHashTable *find_layers(const svg_tree *tree, layer_filter *filter);

/* From the place of an element's parent to its own. It shows a hidden layer that is named. False if
 * nothing in the element is wanted. */
bool enter_layers(GHashTable *layers, styled_element *e, layer_place *place);
