/* A rendered PNG, read back, in the coordinates of its sheet. */
#pragma once

#include "figures/plot/record.h"

typedef struct {
    cairo_surface_t *surface;
    int width, height;
    double pixels_per_point;
} page_image;

/* It has no pixels if the bytes are no PNG. Free its surface. */
page_image decode_image(GBytes *png, double pixels_per_point);

/* White outside the image. */
unsigned colour_at(const page_image *image, ab_point at);

/* The largest difference in a channel, up to 255. */
int colour_gap(unsigned a, unsigned b);

/* Whether a pixel in the box, or next to it, is mostly of this colour. */
bool has_ink(const page_image *image, ab_box box, unsigned colour);

/* Whether a pixel in the box, or next to it, is far from white. */
bool has_any_ink(const page_image *image, ab_box box);

static inline ab_box box_about(ab_point centre, double reach) {
    return (ab_box){minus(centre, xy(reach, reach)), plus(centre, xy(reach, reach))};
}
