#include "figures/plot/screen.h"

#include <stdint.h>
#include <string.h>

#define SCREEN_ZOOM 1.5

panel screen_panel(cairo_t *cr, ab_point size, ab_point centre, double data_per_pixel) {
    const ab_point half = times(size, data_per_pixel / 2);
    return (panel){.cr = cr,
                   .x = {centre.x - half.x, centre.x + half.x, NULL, false},
                   .y = {centre.y - half.y, centre.y + half.y, NULL, false},
                   .width = size.x,
                   .height = size.y,
                   .zoom = SCREEN_ZOOM};
}

screen_pen screen_pen_down(const panel *p, unsigned colour) {
    cairo_surface_t *image = cairo_get_target(p->cr);
    cairo_surface_flush(image);
    screen_pen nib = {.pixels = cairo_image_surface_get_data(image),
                      .stride = cairo_image_surface_get_stride(image),
                      .width = cairo_image_surface_get_width(image),
                      .height = cairo_image_surface_get_height(image),
                      .colour = colour,
                      .half_width = cairo_get_line_width(p->cr) / 2,
                      .dash_count = cairo_get_dash_count(p->cr)};
    cairo_get_dash(p->cr, nib.dashes, NULL);
    for (int i = 0; i < nib.dash_count; i++)
        nib.dashes[i] *= p->zoom;
    nib.dash_left = nib.dash_count > 0 ? nib.dashes[0] : INFINITY;
    return nib;
}

void screen_pen_up(const panel *p) {
    cairo_surface_mark_dirty(cairo_get_target(p->cr));
}

void screen_clear(const panel *p) {
    const screen_pen nib = screen_pen_down(p, WHITE);
    memset(nib.pixels, 0xff, (size_t)nib.stride * (size_t)nib.height);
    screen_pen_up(p);
}

/* Red and blue share one multiplication. `cover` is out of 256. */
static uint32_t blend(uint32_t under, uint32_t over, uint32_t cover) {
    const uint32_t outer = (under & 0xff00ff) * (256 - cover) + (over & 0xff00ff) * cover;
    const uint32_t green = (under & 0xff00) * (256 - cover) + (over & 0xff00) * cover;
    return (outer >> 8 & 0xff00ff) | (green >> 8 & 0xff00);
}

/* Walks the pixel centres along the major axis, and covers the line's cross-section at each. */
static void solid_edge(const screen_pen *nib, ab_point from, ab_point to) {
    const bool is_steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    const ab_point a = is_steep ? xy(from.y, from.x) : from;
    const ab_point b = is_steep ? xy(to.y, to.x) : to;
    const int first = (int)(larger(smaller(a.x, b.x), 0) + 0.5);
    const int last = (int)(clamp(larger(a.x, b.x), 0, is_steep ? nib->height : nib->width) + 0.5);
    const ptrdiff_t major_step = is_steep ? nib->stride : 4;
    const ptrdiff_t minor_step = is_steep ? 4 : nib->stride;
    const int minor_limit = 256 * (is_steep ? nib->width : nib->height);
    const double slope = (b.y - a.y) / (b.x - a.x);
    const double reach = nib->half_width * sqrt(1 + slope * slope);
    for (int major = first; major < last; major++) {
        const double middle = a.y + slope * (major + 0.5 - a.x);
        const int low = MAX((int)(256 * (middle - reach)), 0);
        const int high = MIN((int)(256 * (middle + reach)), minor_limit);
        for (int minor = low / 256; 256 * minor < high && low < high; minor++) {
            uint32_t *pixel = (void *)(nib->pixels + major * major_step + minor * minor_step);
            *pixel = blend(*pixel, nib->colour,
                           (uint32_t)(MIN(high, 256 * minor + 256) - MAX(low, 256 * minor)));
        }
    }
}

void screen_edge(screen_pen *nib, ab_point from, ab_point to) {
    const ab_point edge = minus(to, from);
    const double length = sqrt(dot(edge, edge));
    double done = 0;
    while (done < length) {
        const double next = smaller(done + nib->dash_left, length);
        if (nib->dash_index % 2 == 0)
            solid_edge(nib, along(from, edge, done / length),
                       next < length ? along(from, edge, next / length) : to);
        nib->dash_left -= next - done;
        if (next < length) {
            nib->dash_index = (nib->dash_index + 1) % nib->dash_count;
            nib->dash_left = nib->dashes[nib->dash_index];
        }
        done = next;
    }
}
