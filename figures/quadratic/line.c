/* Figure 4: tangency to a line. */
#include "figures/quadratic/figures.h"

#include "figures/shapes.h"

typedef struct {
    ab_point way, normal; /* along the line from z0 to z2, and towards the ends */
    ab_point z0, z2, contact, x0, x2;
    ab_quad curve;
    double depth; /* b */
} construction;

/* The contact divides z0 z2 as a : c, so that the normal passes through b1. */
static bool construct(sheet *page, const settings *given, construction *c) {
    const ab_point b0 = setting_point(given, "from", 0);
    const ab_point b2 = setting_point(given, "to", 0);
    const ab_point on_line = setting_point(given, "line", 0);
    if (!are_apart(page, on_line, setting_point(given, "line", 1), "the line's two points"))
        return false;
    c->normal = left_of(unit(minus(setting_point(given, "line", 1), on_line)));
    c->normal = times(c->normal, dot(minus(b0, on_line), c->normal) < 0 ? -1 : 1);
    const double first = dot(minus(b0, on_line), c->normal);
    const double last = dot(minus(b2, on_line), c->normal);
    if (!(smaller(first, last) > 1e-6 * distance(b0, b2))) {
        sheet_refuse(page, "both ends must lie on one side of the line, and off it");
        return false;
    }
    c->z0 = along(b0, c->normal, -first);
    c->z2 = along(b2, c->normal, -last);
    c->way = unit(minus(c->z2, c->z0));
    c->depth = sqrt(first * last);
    c->contact = between(c->z0, c->z2, first / (first + last));
    c->x0 = between(c->contact, b0, -c->depth / first);
    c->x2 = between(c->contact, b2, -c->depth / last);
    c->curve = (ab_quad){b0, between(c->x0, c->x2, 0.5), b2};
    return are_apart(page, c->z0, c->z2, "the ends' feet on the line");
}

static void draw_dimension(const panel *p, ab_point foot, ab_point tip, ab_point side,
                           const char *name) {
    const ab_point middle = between(foot, tip, 0.5);
    const style look = pen(BLACK, THIN, SOLID, worded(p->page, "_distance %s", name));
    plot_arrow(p, middle, tip, look);
    plot_arrow(p, middle, foot, look);
    plot_label(p, middle, angle_of(side) / DEGREE, name, BLACK);
}

static void name_points(const panel *p, const construction *c) {
    const double up = angle_of(c->normal) / DEGREE;
    draw_named_point(p, c->curve.b0, up, "$b_0$");
    draw_named_point(p, c->curve.b1, up + 180, "$b_1$");
    draw_named_point(p, c->curve.b2, up, "$b_2$");
    draw_named_point(p, c->x0, up + 180, "$x_0$");
    draw_named_point(p, c->x2, up + 180, "$x_2$");
    draw_named_point(p, c->z0, up + 180, "$z_0$");
    draw_named_point(p, c->z2, up + 180, "$z_2$");
    plot_marker(p, c->contact, dots(BLUE, SQUARE, "contact $@c$"));
    plot_label(p, c->contact, up - 25, "$@c$", BLACK);
}

static void draw_line_construction(sheet *page, const settings *given) {
    construction c;
    ab_box box = NO_BOUNDS;
    if (!construct(page, given, &c))
        return;
    const ab_point corners[] = {c.curve.b0, c.curve.b2, c.x0, c.x2, c.z0, c.z2};
    for (size_t i = 0; i < COUNT(corners); i++)
        cover_point(&box, corners[i]);
    const double gap = 0.14 * size_of_box(box);
    const double up = angle_of(c.normal) / DEGREE;
    const ab_point after = along(c.z2, c.way, gap);
    const ab_point before = along(c.z0, c.way, -gap);
    const ab_point top = along(c.contact, c.normal, c.depth + gap / 2);
    const ab_point marks[] = {after, before, top, along(after, c.normal, -c.depth),
                              along(before, c.normal, -c.depth)};
    for (size_t i = 0; i < COUNT(marks); i++)
        cover_point(&box, marks[i]);
    const panel p = open_fitted(page, COLUMN_WIDTH, bare_around(box, 0.08, NULL));
    draw_axis(&p, (ab_axis){c.contact, c.way}, pen(GREEN, 0, SOLID, "_$T$"));
    draw_axis(&p, (ab_axis){c.curve.b1, c.way}, pen(BROWN, 0, LONG_DASH, "_$T′$"));
    plot_edge(&p, c.curve.b1, top, pen(BLUE, 0.8, DASH_DOT, "_$N$"));
    plot_edge(&p, c.curve.b0, c.x0, pen(GREY, THIN, SOLID, "_from $b_0$ through $@c$"));
    plot_edge(&p, c.curve.b2, c.x2, pen(GREY, THIN, SOLID, "_from $b_2$ through $@c$"));
    plot_line(&p, ab_quad_segment(c.curve).b, 3, POLYGON_PEN);
    draw_quad(&p, c.curve, pen(BLACK, BOLD, SOLID, "tangent curve"));
    name_points(&p, &c);
    draw_dimension(&p, c.z0, c.curve.b0, times(c.way, -1), "$a$");
    draw_dimension(&p, c.z2, c.curve.b2, c.way, "$c$");
    draw_dimension(&p, after, marks[3], c.way, "$b$");
    plot_label(&p, before, up, "$T$", GREEN);
    plot_label(&p, marks[4], up, "$T′$", BROWN);
    plot_label(&p, top, up, "$N$", BLUE);
}

const figure line_construction = {
    draw_line_construction,
    {END_PARAMETERS("0,1", "3,2"), COORDINATES("line", "0,0,1,0", "two points of the line T", 4)}};
