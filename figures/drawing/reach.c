#include "figures/drawing/reach.h"

#define REACH_COLOUR 0xd5ebd0

/* In cells. Cairo's coordinates would wrap not far beyond it. */
#define FARTHEST 1e6

enum {
    SIDE = 1200,
    CHORDS_PER_CURVE = 64
};

/* An obstacle's cells are 255. */
enum {
    OPEN,
    REACHED
};

static void line_to(const panel *raster, ab_point at) {
    const ab_point cell = to_page(raster, at);
    const ab_point near = times(cell, FARTHEST / larger(extent(cell), FARTHEST));
    cairo_line_to(raster->cr, near.x, near.y);
}

/* Thinner than this, a diagonal stroke would leak. */
static void stroke_with(const panel *raster, double radius) {
    cairo_set_line_width(raster->cr, clamp(2 * radius / data_per_point(raster), 1.5, FARTHEST));
    cairo_stroke(raster->cr);
}

static void close_obstacle(const panel *raster, ab_obstacle o, double clearance) {
    if (o.kind == AB_CIRCLE) {
        line_to(raster, o.a);
        line_to(raster, o.a);
        stroke_with(raster, o.radius + clearance);
        return;
    }
    const ab_point way = unit(minus(o.b, o.a));
    const ab_point foot = along(o.a, way, dot(minus(from_page(raster, xy(0, 0)), o.a), way));
    line_to(raster, along(foot, way, 2 * SIDE * data_per_point(raster)));
    line_to(raster, along(foot, way, -2 * SIDE * data_per_point(raster)));
    stroke_with(raster, clearance);
}

static void close_cells(const panel *raster, const route_plan *plan) {
    const double clearance = plan->settings[AB_ROUTE_CLEARANCE];
    cairo_set_antialias(raster->cr, CAIRO_ANTIALIAS_NONE);
    cairo_set_line_cap(raster->cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(raster->cr, CAIRO_LINE_JOIN_ROUND);
    for (guint i = 0; i < plan->obstacles->len; i++)
        close_obstacle(raster, g_array_index(plan->obstacles, ab_obstacle, i), clearance);
    for (guint i = 0; i < plan->avoided->len; i++) {
        const ab_segment curve = g_array_index(plan->avoided, ab_segment, i);
        const int chords = curve.kind == AB_STRAIGHT ? 1 : CHORDS_PER_CURVE;
        for (int k = 0; k <= chords; k++)
            line_to(raster, ab_segment_point(curve, (double)k / chords));
        stroke_with(raster, clearance);
    }
}

static void flood(unsigned char *cells, ab_point start) {
    GArray *waiting = g_array_new(FALSE, FALSE, sizeof(int));
    const int first = (int)start.y * SIDE + (int)start.x;
    g_array_append_val(waiting, first);
    for (guint i = 0; i < waiting->len; i++) {
        const int cell = g_array_index(waiting, int, i);
        const int neighbours[] = {cell, cell % SIDE > 0 ? cell - 1 : -1,
                                  (cell + 1) % SIDE > 0 ? cell + 1 : -1, cell - SIDE, cell + SIDE};
        for (size_t k = 0; k < COUNT(neighbours); k++) {
            if (neighbours[k] >= 0 && neighbours[k] < SIDE * SIDE && cells[neighbours[k]] == OPEN) {
                cells[neighbours[k]] = REACHED;
                g_array_append_val(waiting, neighbours[k]);
            }
        }
    }
    g_array_free(waiting, TRUE);
}

/* The runs of cells are one path, so no seams show. Each grows by a cell, to meet the obstacles. */
static void fill_reached(const panel *p, const panel *raster, const unsigned char *cells) {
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

void draw_reach(const panel *p, const route_plan *plan, ab_box box) {
    const double size = 1.02 * size_of_box(box);
    const ab_point corner = minus(between(box.low, box.high, 0.5), xy(size / 2, size / 2));
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, SIDE, SIDE);
    const panel raster = {.cr = cairo_create(image),
                          .x = {corner.x, corner.x + size, "x", false},
                          .y = {corner.y, corner.y + size, "y", false},
                          .width = SIDE,
                          .height = SIDE};
    close_cells(&raster, plan);
    cairo_surface_flush(image);
    unsigned char *cells = cairo_image_surface_get_data(image);
    const ab_point start = to_page(&raster, route_plan_departure(plan));
    if (cells && smaller(start.x, start.y) >= 0 && extent(start) < SIDE &&
        cells[(int)start.y * SIDE + (int)start.x] == OPEN) {
        flood(cells, start);
        fill_reached(p, &raster, cells);
        sheet_add_legend(p->page, pen(REACH_COLOUR, 6, SOLID, "reachable from the start"));
    }
    cairo_destroy(raster.cr);
    cairo_surface_destroy(image);
}
