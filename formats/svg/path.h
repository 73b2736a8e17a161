/* SVG path data, in double precision. */
#pragma once

#include "formats/outline.h"

typedef struct {
    const char *cause; /* NULL if the whole path was read, or the visitor stopped it */
    size_t offset;
} path_error;

/* Arcs become conics of at most a quarter turn. A closing line of no length is left out. */
path_error parse_path(const char *data, segment_visitor *visit, void *context);

/* Reads a number of SVG's grammar, which has no hexadecimals, infinities or NaNs, and moves on. */
bool scan_svg_number(const char **text, double *value);

/* Passes blanks with at most one comma among them, and returns whether there was a comma. */
bool skip_svg_separator(const char **text);

/* The transformation p -> p.x * x + p.y * y + shift. */
typedef struct {
    ab_point x, y, shift;
} affine;

#define IDENTITY ((affine){{1, 0}, {0, 1}, {0, 0}})

ab_point apply_affine(affine map, ab_point point);

/* Applies an SVG transform list inside `map`. False if it is malformed. */
bool parse_transform(const char *text, affine *map);
