/* Very many small marks, each coloured by a value on the panel's colour bar. They are sorted into a
 * few dozen tints and painted a tint at a time, which keeps the time and the file small. They must
 * lie near the panel. */
#pragma once

#include "figures/plot/panel.h"

#define TINT_COUNT 48

typedef struct {
    const panel *p;
    double line_width; /* 0 fills the marks */
    double opacity;
    GArray *points[TINT_COUNT]; /* on the page, with NO_POINT between marks */
} tinted_marks;

tinted_marks tints_open(const panel *p, double line_width, double opacity);

size_t tint_of(const panel *p, double value);
unsigned tint_colour(size_t tint);

/* A line or a polygon, in the coordinates of the page. */
void tints_add(tinted_marks *marks, size_t tint, const ab_point *points, size_t count);

/* Paints what is left, and frees the rest. */
void tints_close(tinted_marks *marks);

/* The same for lines of one colour. */
typedef struct {
    const panel *p;
    style look;
    GArray *points;
} line_batch;

line_batch lines_open(const panel *p, style look);
void lines_add(line_batch *lines, const ab_point *points, size_t count);
void lines_close(line_batch *lines);
