#include "figures/plot/raster.h"

#define PIXELS_PER_POINT (RASTER_DPI / 72.0)

raster raster_open(const panel *p) {
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(p->width * PIXELS_PER_POINT),
                                   (int)(p->height * PIXELS_PER_POINT));
    const panel whole = {.cr = cairo_create(image), .zoom = 1};
    screen_clear(&whole);
    const raster r = {p, image, screen_pen_down(&whole, BLACK)};
    cairo_destroy(whole.cr);
    return r;
}

void raster_edge(raster *r, ab_point from, ab_point to, double width, unsigned colour) {
    const ab_point corner = {r->p->left, r->p->top};
    const ab_point a = times(minus(from, corner), PIXELS_PER_POINT);
    const ab_point b = times(minus(to, corner), PIXELS_PER_POINT);
    if (!(fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y) < 4.0 * (r->pen.width + r->pen.height)))
        return;
    r->pen.colour = colour;
    r->pen.half_width = width * PIXELS_PER_POINT / 2;
    screen_edge(&r->pen, a, b);
}

/* A square, which at these sizes is a few pixels. */
void raster_dot(raster *r, ab_point centre, double radius, unsigned colour) {
    raster_edge(r, minus(centre, xy(radius, 0)), plus(centre, xy(radius, 0)), 2 * radius, colour);
}

void raster_close(raster *r) {
    cairo_surface_mark_dirty(r->image);
    panel_show_image(r->p, r->image, PIXELS_PER_POINT);
    cairo_surface_destroy(r->image);
}
