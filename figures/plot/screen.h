/* A panel that fills a window or an image, for frames that are redrawn many times a second. */
#pragma once

#include "figures/plot/panel.h"

/* `cr` draws on an RGB24 image of this size in pixels, with no transformation. */
panel screen_panel(cairo_t *cr, ab_point size, ab_point centre, double data_per_pixel);

void screen_clear(const panel *p);

/* Strokes a line edge by edge, straight into the pixels. For thin lines that is several times
 * faster than cairo, which builds and sorts an outline first. */
typedef struct {
    unsigned char *pixels;
    int stride, width, height;
    unsigned colour;
    double half_width;
    double dashes[4], dash_left; /* in pixels; none for a solid line */
    int dash_count, dash_index;
    ab_point last_end, last_way; /* of the edge before */
} screen_pen;

/* Takes the width and the dashes that are set on the panel's `cr`. */
screen_pen screen_pen_down(const panel *p, unsigned colour);

/* The ends must be near the image. */
void screen_edge(screen_pen *nib, ab_point from, ab_point to);

void screen_pen_up(const panel *p);
