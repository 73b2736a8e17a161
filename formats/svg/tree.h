/* An SVG file as a tree of elements. Nothing outside the file is ever opened. */
#pragma once

#include "formats/warnings.h"

#define MAX_SVG_DEPTH 1000
#define MAX_SVG_ELEMENTS 5000000
#define MAX_ENTITY_MEBIBYTES 16
#define MAX_NESTING_ENTITIES 1000

typedef struct svg_element svg_element;

struct svg_element {
    const char *name;        /* "" for an element of another namespace */
    const char **attributes; /* names and values in turn. Of other namespaces, only xlink:href and
                                Inkscape's layers */
    svg_element *parent, *first_child, *next;
    const char *text;    /* of a style element */
    GArray *style;       /* its style attribute as declarations, once that has been needed */
    guint32 line, bytes; /* where it starts, and the size of its attributes */
    unsigned times_open; /* in the walk that is under way */
};

typedef struct {
    GPtrArray *elements; /* in the file's order, so the root is first */
    GHashTable *by_id;
    GStringChunk *strings;
} svg_tree;

/* The text is UTF-8, whatever it declares. Free the tree whatever this returns. */
io_status svg_tree_parse(svg_tree *tree, const GString *text, const char *file_name,
                         warning_list *warnings, const listener *hears);
void svg_tree_free(svg_tree *tree);

static inline bool is_named(const svg_element *element, const char *name) {
    return strcmp(element->name, name) == 0;
}

/* NULL if there is none. */
const char *attribute(const svg_element *element, const char *name);

/* Its href, or NULL. */
const char *reference_of(const svg_element *use);

/* The first element with the id that it refers to, or NULL. */
svg_element *target_of(const svg_tree *tree, const svg_element *use);
