/* Colours, dashes and markers. Sizes are in points. */
#pragma once

#include "lib/core/vector.h"

#include <cairo.h>

enum {
    BLACK = 0x000000,
    WHITE = 0xffffff,
    GREY = 0x808080,
    LIGHT_GREY = 0xbdbdbd,
    PALE_GREY = 0xececec,
    RED = 0xd1242a,
    MAGENTA = 0xb7359c,
    GREEN = 0x1a8a42,
    BLUE = 0x1f57b5,
    SKY_BLUE = 0x4aa8e0,
    PALE_BLUE = 0xa3c4ef,
    ORANGE = 0xe69215,
    BROWN = 0x8a5423
};

typedef enum {
    SOLID,
    DASHED,
    DASH_DOT,
    DOTTED,
    LONG_DASH
} dash_kind;
typedef enum {
    NO_MARKER,
    DISC,
    RING,
    SQUARE,
    TRIANGLE,
    CROSS
} marker_kind;

/* A label names the series in the figure's data, and gets an entry in the legend unless it begins
 * with an underscore. A series without one is pure decoration. */
typedef struct {
    unsigned colour;
    double width; /* of a line, or the radius of a marker; 0 is the usual one */
    dash_kind dash;
    const char *label;
    marker_kind marker;
} style;

#define THIN 0.6
#define USUAL_WIDTH 1.15
#define BOLD 1.6
#define USUAL_RADIUS 2.0

static inline style pen(unsigned colour, double width, dash_kind dash, const char *label) {
    return (style){colour, width, dash, label, NO_MARKER};
}

static inline style dots(unsigned colour, marker_kind marker, const char *label) {
    return (style){colour, 0, SOLID, label, marker};
}

static inline bool is_listed(style look) {
    return look.label && look.label[0] != '_';
}

/* Pens that can be told apart in grey too. The first four have the colours of the main paper. */
style numbered_pen(size_t index, const char *label);

void set_colour(cairo_t *cr, unsigned colour);
void set_veiled_colour(cairo_t *cr, unsigned colour, double opacity);
void set_pen(cairo_t *cr, style look);
void draw_marker(cairo_t *cr, ab_point at, style look);

/* The viridis map of van der Walt and Smith, for a share from 0 to 1. */
unsigned ramp_colour(double share);
