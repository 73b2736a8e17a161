/* Which elements are drawn, and what each one draws inside it. */
#pragma once

#include "formats/svg/styled.h"

#define MAX_DRAWN_ELEMENTS 10000000
#define MAX_DRAWN_MEBIBYTES 1024

typedef enum {
    ROLE_NONE, /* a definition, a description, or an element of another namespace */
    ROLE_SHAPE,
    ROLE_GROUP,
    ROLE_SWITCH,
    ROLE_USE,
    ROLE_VIEWPORT,
    ROLE_UNREAD, /* text or an image */
    ROLE_UNKNOWN
} element_role;

/* A symbol is a viewport only as the target of a use. `parent` may be NULL. */
element_role role_of(const svg_element *element, const svg_element *parent);

/* False if it is hidden, not geometry, or skipped. Says what there is to say. */
bool is_drawn(const styled_element *e);

/* The children of a group, the chosen one of a switch, or the target of a use. */
svg_element *first_drawn_child(const styled_element *e);
svg_element *next_drawn_child(const styled_element *e, const svg_element *child);

/* Goes through the whole expansion without styles or geometry, so that a limit is met at once.
 * Returns the limit in words, or NULL. */
const char *find_excess(const svg_tree *tree);

/* Scripts and animations, wherever they stand. */
void warn_of_changes(svg_scene *scene);
