#include "figures/shapes.h"

static ab_point segment_point(double t, const void *curve) {
    return ab_segment_point(*(const ab_segment *)curve, t);
}

void draw_segment(const panel *p, ab_segment curve, style look) {
    if (curve.kind == AB_STRAIGHT)
        plot_line(p, curve.b, 2, look);
    else
        plot_curve(p, segment_point, &curve, 0, 1, look);
}

void draw_quad(const panel *p, ab_quad curve, style look) {
    draw_segment(p, ab_quad_segment(curve), look);
}

void draw_conic(const panel *p, ab_conic curve, style look) {
    draw_segment(p, ab_conic_segment(curve), look);
}

void draw_cubic(const panel *p, ab_cubic curve, style look) {
    draw_segment(p, ab_cubic_segment(curve), look);
}

void draw_controls(const panel *p, ab_segment curve, style look) {
    const size_t count = ab_segment_point_count(curve);
    plot_line(p, curve.b, count, look);
    plot_markers(p, curve.b + 1, count - 2,
                 (style){look.colour, CONTROL_RADIUS, SOLID, "_handles", RING});
    plot_markers(p, (ab_point[]){curve.b[0], curve.b[count - 1]}, 2,
                 (style){BLACK, CONTROL_RADIUS, SOLID, "_ends", DISC});
}

static ab_point circle_point(double angle, const void *context) {
    const ab_obstacle *circle = context;
    return along(circle->a, heading(angle), circle->radius);
}

void draw_arc(const panel *p, ab_point centre, double radius, double start, double end,
              style look) {
    const ab_obstacle circle = ab_circle(centre, radius);
    plot_curve(p, circle_point, &circle, start, end, look);
}

void draw_circle(const panel *p, ab_point centre, double radius, style look) {
    draw_arc(p, centre, radius, 0, 2 * M_PI, look);
}

static ab_point middle_of(const panel *p) {
    return between(xy(p->x.low, p->y.low), xy(p->x.high, p->y.high), 0.5);
}

double reach_from(const panel *p, ab_point centre) {
    return distance(centre, middle_of(p)) + distance(middle_of(p), xy(p->x.low, p->y.low));
}

void draw_axis(const panel *p, ab_axis line, style look) {
    const ab_point foot =
        along(line.point, line.direction, dot(minus(middle_of(p), line.point), line.direction));
    const double reach = reach_from(p, middle_of(p));
    plot_edge(p, along(foot, line.direction, -reach), along(foot, line.direction, reach), look);
}

void draw_level(const panel *p, ab_objective objective, ab_point from, ab_point to, double level,
                style look) {
    ab_polyline line;
    ab_level_trace(NULL, objective, from, to, level, panel_flatness(p) * data_per_point(p), &line);
    plot_line(p, line.points, line.count, look);
    ab_polyline_free(&line);
}

void draw_named_point(const panel *p, ab_point at, double degrees, const char *name) {
    plot_marker(p, at, dots(BLACK, DISC, worded(p->page, "_%s", name)));
    plot_label(p, at, degrees, name, BLACK);
}

void cover_segment(ab_box *box, ab_segment curve, bool with_controls) {
    cover_exactly(box, curve);
    for (size_t i = 0; with_controls && i < ab_segment_point_count(curve); i++)
        cover_point(box, curve.b[i]);
}

void cover_circle(ab_box *box, ab_obstacle circle) {
    cover_point(box, minus(circle.a, xy(circle.radius, circle.radius)));
    cover_point(box, plus(circle.a, xy(circle.radius, circle.radius)));
}

void cover_level(ab_box *box, ab_objective objective, ab_point from, ab_point to, double level) {
    ab_polyline line;
    ab_level_trace(NULL, objective, from, to, level, distance(from, to) / 100, &line);
    for (size_t i = 0; i < line.count; i++)
        cover_point(box, line.points[i]);
    ab_polyline_free(&line);
}

panel_spec plane_around(ab_box box, double spare, const char *title) {
    if (!(box.low.x <= box.high.x))
        return plane(-1, 1, -1, 1, title);
    const double size = extent(minus(box.high, box.low));
    const double margin = larger(size > 0 ? spare * size : 1, 1e-13 * extent(box.low));
    return plane(box.low.x - margin, box.high.x + margin, box.low.y - margin, box.high.y + margin,
                 title);
}

panel_spec bare_around(ab_box box, double spare, const char *title) {
    panel_spec spec = plane_around(box, spare, title);
    spec.is_bare = true;
    return spec;
}

const char *worded(sheet *page, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(page->record.owned, text);
    return text;
}
