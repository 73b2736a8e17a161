/* Scatter plots too dense to be vectors. */
#include "figures/plot/marks.h"
#include "figures/plot/render.h"

#include <stdint.h>

#define PIXELS_PER_POINT (DEFAULT_DPI / 72)

/* Fewer shades than the eye can tell apart keep the embedded image small. */
enum {
    RECORDED_POINTS = 2000,
    SHADES = 64,
    GRID = 64
};

static void record_thinned(const panel *p, const cloud_point *points, size_t count, style look) {
    ab_point places[RECORDED_POINTS];
    double values[RECORDED_POINTS];
    const size_t kept = MIN(count, RECORDED_POINTS);
    for (size_t i = 0; i < kept; i++) {
        const cloud_point point = points[i * (count - 1) / MAX(kept - 1, 1)];
        places[i] = xy(point.x, point.y);
        values[i] = point.value;
    }
    record_series(&p->page->record, (series){.kind = SERIES_CLOUD,
                                             .look = look,
                                             .points = places,
                                             .values = p->colours.label ? values : NULL,
                                             .count = kept,
                                             .total = count});
}

static void stamp(cairo_surface_t *image, ab_point centre, double radius, unsigned colour) {
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    if (!(centre.x >= 0 && centre.x < width && centre.y >= 0 && centre.y < height))
        return;
    uint32_t *pixels = (void *)cairo_image_surface_get_data(image);
    const int stride = cairo_image_surface_get_stride(image) / 4;
    for (int y = (int)larger(centre.y - radius, 0); y < height && y < centre.y + radius; y++)
        for (int x = (int)larger(centre.x - radius, 0); x < width && x < centre.x + radius; x++)
            if (pow(x + 0.5 - centre.x, 2) + pow(y + 0.5 - centre.y, 2) <= radius * radius)
                pixels[y * stride + x] = 0xff000000 | colour;
}

void plot_cloud(const panel *p, const cloud_point *points, size_t count, double radius,
                style look) {
    sheet_add_legend(p->page, look);
    look.width = radius;
    record_thinned(p, points, count, look);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(p->width * PIXELS_PER_POINT),
                                   (int)(p->height * PIXELS_PER_POINT));
    cairo_surface_flush(image);
    for (size_t i = 0; i < count; i++) {
        const ab_point at = minus(to_page(p, xy(points[i].x, points[i].y)), xy(p->left, p->top));
        const double shade = round(SHADES * axis_share(p->colours, points[i].value)) / SHADES;
        stamp(image, times(at, PIXELS_PER_POINT), larger(radius * PIXELS_PER_POINT, 0.75),
              p->colours.label ? ramp_colour(shade) : look.colour);
    }
    cairo_surface_mark_dirty(image);
    panel_show_image(p, image, PIXELS_PER_POINT);
    cairo_surface_destroy(image);
}

/* Adds a smooth bump about the place to a coarse grid over the panel, and returns the grid's value
 * there from before. */
static double visit_grid(const panel *p, double *grid, cloud_point point, double added) {
    const ab_point at = {GRID * axis_share(p->x, point.x), GRID * axis_share(p->y, point.y)};
    double sum = 0;
    if (!(extent(minus(at, xy(GRID / 2.0, GRID / 2.0))) <= GRID / 2.0))
        return 0;
    for (int y = (int)larger(at.y - 2, 0); y <= GRID && y < at.y + 2; y++) {
        for (int x = (int)larger(at.x - 2, 0); x <= GRID && x < at.x + 2; x++) {
            const double share = larger(2 - fabs(x - at.x), 0) * larger(2 - fabs(y - at.y), 0);
            sum += share * grid[y * (GRID + 1) + x];
            grid[y * (GRID + 1) + x] += share * added;
        }
    }
    return sum;
}

void plot_density(const panel *p, const cloud_point *points, size_t count, double radius,
                  const char *label) {
    double grid[(GRID + 1) * (GRID + 1)] = {0};
    cloud_point *shaded = g_memdup2(points, count * sizeof *points);
    float most = 0;
    for (size_t i = 0; i < count; i++)
        visit_grid(p, grid, points[i], 1);
    for (size_t i = 0; i < count; i++) {
        shaded[i].value = (float)visit_grid(p, grid, points[i], 0);
        most = fmaxf(most, shaded[i].value);
    }
    for (size_t i = 0; i < count; i++)
        shaded[i].value /= most;
    plot_cloud(p, shaded, count, radius, dots(BLACK, DISC, label));
    g_free(shaded);
}
