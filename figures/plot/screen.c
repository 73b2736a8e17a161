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

static bool is_steep(ab_point way) {
    return fabs(way.y) > fabs(way.x);
}

/* Walks the pixel centres along the major axis, and covers the line's cross-section at each, as far
 * as that lies within `across`. */
static void cover_edge(const screen_pen *nib, ab_point from, ab_point to, ab_point across) {
    const bool steep = is_steep(minus(to, from));
    const ab_point a = steep ? xy(from.y, from.x) : from;
    const ab_point b = steep ? xy(to.y, to.x) : to;
    const int first = (int)(larger(smaller(a.x, b.x), 0) + 0.5);
    const int last = (int)(clamp(larger(a.x, b.x), 0, steep ? nib->height : nib->width) + 0.5);
    const ptrdiff_t major_step = steep ? nib->stride : 4;
    const ptrdiff_t minor_step = steep ? 4 : nib->stride;
    const int lowest = 256 * (int)larger(across.x, 0);
    const int highest = 256 * (int)smaller(across.y, steep ? nib->width : nib->height);
    const double slope = (b.y - a.y) / (b.x - a.x);
    const double reach = nib->half_width * sqrt(1 + slope * slope);
    for (int major = first; major < last; major++) {
        const double middle = a.y + slope * (major + 0.5 - a.x);
        const int low = MAX((int)(256 * (middle - reach)), lowest);
        const int high = MIN((int)(256 * (middle + reach)), highest);
        for (int minor = low / 256; 256 * minor < high && low < high; minor++) {
            uint32_t *pixel = (void *)(nib->pixels + major * major_step + minor * minor_step);
            *pixel = blend(*pixel, nib->colour,
                           (uint32_t)(MIN(high, 256 * minor + 256) - MAX(low, 256 * minor)));
        }
    }
}

/* A shallow edge ends on a column and a steep one on a row. Where a curve passes 45 degrees, the
 * two cuts leave a wedge bare on one side and cover one twice on the other. So the new edge starts
 * a little early, and keeps beyond the old one's cut until it is clear of it. */
static void solid_edge(screen_pen *nib, ab_point from, ab_point to) {
    const ab_point way = minus(to, from);
    const bool turns = same_point(from, nib->last_end) &&
                       is_steep(way) != is_steep(nib->last_way) && dot(way, nib->last_way) > 0;
    if (turns) {
        const double cut = floor((is_steep(way) ? from.x : from.y) + 0.5);
        const bool was_rising = (is_steep(way) ? nib->last_way.x : nib->last_way.y) > 0;
        const double lead = (M_SQRT2 * nib->half_width + 1) / extent(way);
        const ab_point clear = between(from, to, smaller(lead, 1));
        cover_edge(nib, along(from, way, -lead), clear,
                   was_rising ? xy(cut, INFINITY) : xy(0, cut));
        from = clear;
    }
    if (!same_point(from, to))
        cover_edge(nib, from, to, xy(0, INFINITY));
    nib->last_end = to;
    nib->last_way = way;
}

void screen_edge(screen_pen *nib, ab_point from, ab_point to) {
    const ab_point edge = minus(to, from);
    const double length = sqrt(dot(edge, edge));
    double done = 0;
    while (done < length) {
        const double next = smaller(done + nib->dash_left, length);
        if (nib->dash_index % 2 == 0)
            solid_edge(nib, done > 0 ? along(from, edge, done / length) : from,
                       next < length ? along(from, edge, next / length) : to);
        nib->dash_left -= next - done;
        if (next < length) {
            nib->dash_index = (nib->dash_index + 1) % nib->dash_count;
            nib->dash_left = nib->dashes[nib->dash_index];
        }
        done = next;
    }
}
