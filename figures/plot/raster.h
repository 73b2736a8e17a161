/* An image that fills a panel, for lines too many to be vectors. Cairo takes minutes over a few
 * million, and so would a PDF viewer. */
#pragma once

#include "figures/plot/screen.h"

#define RASTER_DPI 600

typedef struct {
    const panel *p;
    cairo_surface_t *image;
    screen_pen pen;
} raster;

raster raster_open(const panel *p);

/* The ends and the width are in points, on the page. */
void raster_edge(raster *r, ab_point from, ab_point to, double width, unsigned colour);

void raster_dot(raster *r, ab_point centre, double radius, unsigned colour);

/* Puts the image into the panel, over whatever is there. */
void raster_close(raster *r);
