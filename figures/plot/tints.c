#include "figures/plot/tints.h"

/* Cairo's time grows faster than the number of edges that cross in one path. */
enum {
    POINTS_IN_A_PATH = 2000
};

static GArray *new_points(void) {
    return g_array_new(FALSE, FALSE, sizeof(ab_point));
}

static void append_mark(GArray *all, const ab_point *points, size_t count) {
    g_array_append_vals(all, points, (guint)count);
    g_array_append_vals(all, &NO_POINT, 1);
}

/* Saves cairo's state, and empties the points into its path. */
static void begin_painting(const panel *p, GArray *points, style look) {
    cairo_save(p->cr);
    cairo_rectangle(p->cr, p->left, p->top, p->width, p->height);
    cairo_clip(p->cr);
    set_pen(p->cr, look);
    for (guint i = 0; i < points->len; i++) {
        const ab_point at = g_array_index(points, ab_point, i);
        if (is_finite_point(at))
            cairo_line_to(p->cr, at.x, at.y);
        else
            cairo_new_sub_path(p->cr);
    }
    g_array_set_size(points, 0);
}

unsigned tint_colour(size_t tint) {
    return ramp_colour(((double)tint + 0.5) / TINT_COUNT);
}

static void paint_tint(tinted_marks *marks, size_t tint) {
    cairo_t *cr = marks->p->cr;
    const unsigned colour = tint_colour(tint);
    begin_painting(marks->p, marks->points[tint], pen(colour, marks->line_width, SOLID, NULL));
    set_veiled_colour(cr, colour, marks->opacity);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    if (marks->line_width > 0)
        cairo_stroke(cr);
    else
        cairo_fill(cr);
    cairo_restore(cr);
}

tinted_marks tints_open(const panel *p, double line_width, double opacity) {
    tinted_marks marks = {.p = p, .line_width = line_width, .opacity = opacity};
    for (size_t i = 0; i < TINT_COUNT; i++)
        marks.points[i] = new_points();
    return marks;
}

size_t tint_of(const panel *p, double value) {
    const double share = axis_share(p->colours, value);
    return share > 0 ? (size_t)smaller(share * TINT_COUNT, TINT_COUNT - 1) : 0;
}

void tints_add(tinted_marks *marks, size_t tint, const ab_point *points, size_t count) {
    append_mark(marks->points[tint], points, count);
    if (marks->points[tint]->len > POINTS_IN_A_PATH)
        paint_tint(marks, tint);
}

void tints_close(tinted_marks *marks) {
    for (size_t i = 0; i < TINT_COUNT; i++) {
        if (marks->points[i]->len > 0)
            paint_tint(marks, i);
        g_array_free(marks->points[i], TRUE);
    }
}

static void paint_lines(line_batch *lines) {
    sheet_add_legend(lines->p->page, lines->look);
    begin_painting(lines->p, lines->points, lines->look);
    cairo_stroke(lines->p->cr);
    cairo_restore(lines->p->cr);
}

line_batch lines_open(const panel *p, style look) {
    return (line_batch){p, look, new_points()};
}

void lines_add(line_batch *lines, const ab_point *points, size_t count) {
    append_mark(lines->points, points, count);
    if (lines->points->len > POINTS_IN_A_PATH)
        paint_lines(lines);
}

void lines_close(line_batch *lines) {
    if (lines->points->len > 0)
        paint_lines(lines);
    g_array_free(lines->points, TRUE);
}
