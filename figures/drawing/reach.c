#include "figures/drawing/reach.h"

#include <stdint.h>

#define REACH_COLOUR 0xd5ebd0

/* Colours of the raster, which no obstacle has. */
#define OPEN 0xffffffU
#define REACHED 0x00ff01U

enum {
    SIDE = 1200
};

static bool is_open(uint32_t cell) {
    return (cell & OPEN) == OPEN;
}

static void flood(uint32_t *cells, ab_point start) {
    GArray *waiting = g_array_new(FALSE, FALSE, sizeof(int));
    const int first = (int)start.y * SIDE + (int)start.x;
    g_array_append_val(waiting, first);
    for (guint i = 0; i < waiting->len; i++) {
        const int cell = g_array_index(waiting, int, i);
        const int neighbours[] = {cell, cell % SIDE > 0 ? cell - 1 : -1,
                                  (cell + 1) % SIDE > 0 ? cell + 1 : -1, cell - SIDE, cell + SIDE};
        for (size_t k = 0; k < COUNT(neighbours); k++) {
            if (neighbours[k] >= 0 && neighbours[k] < SIDE * SIDE &&
                is_open(cells[neighbours[k]])) {
                cells[neighbours[k]] = REACHED;
                g_array_append_val(waiting, neighbours[k]);
            }
        }
    }
    g_array_free(waiting, TRUE);
}

/* The runs of cells are one path, so no seams show. Each grows by a cell, to meet the obstacles. */
static void fill_reached(const panel *p, const panel *raster, const uint32_t *cells) {
    cairo_save(p->cr);
    cairo_rectangle(p->cr, p->left, p->top, p->width, p->height);
    cairo_clip(p->cr);
    for (int y = 0; y < SIDE; y++) {
        for (int first = 0, x = 0; x <= SIDE; x++) {
            if (x < SIDE && cells[y * SIDE + x] == REACHED)
                continue;
            const ab_point low = to_page(p, from_page(raster, xy(first - 1, y - 1)));
            const ab_point high = to_page(p, from_page(raster, xy(x + 1, y + 2)));
            if (x > first)
                cairo_rectangle(p->cr, low.x, low.y, high.x - low.x, high.y - low.y);
            first = x + 1;
        }
    }
    set_colour(p->cr, REACH_COLOUR);
    cairo_fill(p->cr);
    cairo_restore(p->cr);
}

void draw_reach(const panel *p, const route_plan *plan, ab_point start, ab_box box,
                obstacle_painter *paint) {
    const double size = 1.02 * size_of_box(box);
    const ab_point corner = minus(between(box.low, box.high, 0.5), xy(size / 2, size / 2));
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIDE, SIDE);
    const panel raster = {.cr = cairo_create(image),
                          .x = {corner.x, corner.x + size, "x", false},
                          .y = {corner.y, corner.y + size, "y", false},
                          .width = SIDE,
                          .height = SIDE,
                          .zoom = 1.5};
    set_colour(raster.cr, 0xffffff);
    cairo_paint(raster.cr);
    paint(&raster, plan);
    cairo_surface_flush(image);
    uint32_t *cells = (void *)cairo_image_surface_get_data(image);
    const ab_point first = to_page(&raster, start);
    if (cells && smaller(first.x, first.y) >= 0 && extent(first) < SIDE &&
        is_open(cells[(int)first.y * SIDE + (int)first.x])) {
        flood(cells, first);
        fill_reached(p, &raster, cells);
        sheet_add_legend(p->page, pen(REACH_COLOUR, 6, SOLID, "reachable from the start"));
    }
    cairo_destroy(raster.cr);
    cairo_surface_destroy(image);
}
