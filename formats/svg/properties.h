/* The CSS properties that decide geometry, and the cascade among their declarations. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    DISPLAY,
    VISIBILITY,
    FONT_SIZE,
    TRANSFORM,
    TRANSFORM_ORIGIN,
    TRANSFORM_BOX,
    SHAPE_X,
    SHAPE_Y,
    SHAPE_WIDTH,
    SHAPE_HEIGHT,
    SHAPE_CX,
    SHAPE_CY,
    SHAPE_R,
    SHAPE_RX,
    SHAPE_RY,
    SHAPE_D,
    CLIPPING,       /* clip-path or mask */
    MARKERS,        /* any of the marker properties */
    NOT_UNDERSTOOD, /* its value is a whole declaration that could change geometry */
    PROPERTY_COUNT
} css_property;

/* Ranks order the cascade, and the highest wins. A presentation attribute has 0. */
#define IMPORTANT_RANK ((guint64)1 << 63)
#define INLINE_RANK ((guint64)1 << 62)
#define SPECIFICITY_SHIFT 32

typedef struct {
    css_property property;
    const char *value;
    guint64 rank; /* its importance, and its place in the file from 1 */
} declaration;

/* The winning declaration of each property. It starts as all zeros. */
typedef struct {
    const char *values[PROPERTY_COUNT];
    guint64 ranks[PROPERTY_COUNT];
} cascade;

static inline void offer(cascade *c, declaration d, guint64 added_rank) {
    if ((d.rank | added_rank) >= c->ranks[d.property]) {
        c->values[d.property] = d.value;
        c->ranks[d.property] = d.rank | added_rank;
    }
}

const char *property_name(css_property property);

/* PROPERTY_COUNT if the attribute does not present one. */
css_property property_of_attribute(const char *name);

/* False if `name: value` has no bearing on geometry. A browser drops a value that it does not
 * understand, but ours may be one that it does, so that becomes NOT_UNDERSTOOD. */
bool make_declaration(const char *name, const char *value, GStringChunk *strings,
                      declaration *made);

/* A browser takes such a size in a style attribute, and drops it from a sheet. */
bool lacks_unit(declaration d);
