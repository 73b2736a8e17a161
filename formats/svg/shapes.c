#include "formats/svg/shapes.h"

#include "lib/core/vector.h"
#include "lib/stroke/scan.h"

const char *attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return NULL;
}

double length_attribute(const char **attributes, const char *name) {
    static const struct {
        const char *name;
        double size;
    } units[] = {{"", 1},           {"px", 1},         {"in", 96}, {"cm", 96 / 2.54},
                 {"mm", 96 / 25.4}, {"pt", 96.0 / 72}, {"pc", 16}};
    const char *text = attribute(attributes, name);
    double value = 0;
    if (!text || strcmp(text, "auto") == 0)
        return 0;
    ab_skip_svg_separator(&text);
    if (!ab_scan_svg_number(&text, &value))
        return NAN;
    for (size_t i = 0; i < COUNT(units); i++) {
        const size_t length = strlen(units[i].name);
        if (g_ascii_strncasecmp(text, units[i].name, length) == 0 &&
            !text[length + strspn(text + length, " ")])
            return value * units[i].size;
    }
    return NAN;
}

static ab_point point_attribute(const char **attributes, const char *x, const char *y) {
    return xy(length_attribute(attributes, x), length_attribute(attributes, y));
}

/* A radius that is left out equals the other. */
static ab_point radii_of(const char **attributes) {
    return point_attribute(attributes, attribute(attributes, "rx") ? "rx" : "ry",
                           attribute(attributes, "ry") ? "ry" : "rx");
}

static void append_step(GString *path, const char *command, ab_point to) {
    g_string_append_printf(path, "%s%.17g %.17g", command, to.x, to.y);
}

/* Clockwise on the screen from the top edge, as SVG defines it. An edge that the corners use up is
 * left out. */
static char *rounded_box(ab_point low, ab_point high, ab_point radii) {
    const ab_point inner_low = plus(low, radii);
    const ab_point inner_high = {2 * radii.x < high.x - low.x ? high.x - radii.x : inner_low.x,
                                 2 * radii.y < high.y - low.y ? high.y - radii.y : inner_low.y};
    const ab_point stops[] = {{inner_low.x, low.y},   {inner_high.x, low.y},  {high.x, inner_low.y},
                              {high.x, inner_high.y}, {inner_high.x, high.y}, {inner_low.x, high.y},
                              {low.x, inner_high.y},  {low.x, inner_low.y}};
    GString *path = g_string_new(NULL);
    append_step(path, "M", stops[0]);
    for (size_t i = 0; i < COUNT(stops); i++) {
        const ab_point next = stops[(i + 1) % COUNT(stops)];
        if (same_point(stops[i], next))
            continue;
        if (i % 2)
            append_step(path, "A", radii);
        append_step(path, i % 2 ? " 0 0 1 " : "L", next);
    }
    return g_string_free(path, FALSE);
}

static char *rectangle_path(const char **attributes) {
    const ab_point low = point_attribute(attributes, "x", "y");
    const ab_point size = point_attribute(attributes, "width", "height");
    const ab_point radii = radii_of(attributes);
    if (!is_finite_point(plus(plus(low, size), radii)) || size.x < 0 || size.y < 0)
        return NULL;
    if (size.x == 0 || size.y == 0)
        return g_strdup("");
    const ab_point high = plus(low, size);
    const ab_point fitted = {smaller(radii.x, (high.x - low.x) / 2),
                             smaller(radii.y, (high.y - low.y) / 2)};
    return rounded_box(low, high, radii.x > 0 && radii.y > 0 ? fitted : xy(0, 0));
}

static char *ellipse_path(const char **attributes, ab_point radii) {
    const ab_point centre = point_attribute(attributes, "cx", "cy");
    if (!is_finite_point(plus(centre, radii)) || radii.x < 0 || radii.y < 0)
        return NULL;
    GString *path = g_string_new(NULL);
    for (int i = 0; i <= 4 && radii.x > 0 && radii.y > 0; i++) {
        const ab_point way = heading_degrees(90 * i);
        if (i > 0)
            append_step(path, "A", radii);
        append_step(path, i > 0 ? " 0 0 1 " : "M",
                    plus(centre, xy(way.x * radii.x, way.y * radii.y)));
    }
    return g_string_free(path, FALSE);
}

static char *line_path(const char **attributes) {
    const ab_point from = point_attribute(attributes, "x1", "y1");
    const ab_point to = point_attribute(attributes, "x2", "y2");
    return is_finite_point(plus(from, to))
               ? g_strdup_printf("M%.17g %.17g %.17g %.17g", from.x, from.y, to.x, to.y)
               : NULL;
}

bool is_shape(const char *element) {
    static const char *const shapes[] = {"path", "rect",     "circle",  "ellipse",
                                         "line", "polyline", "polygon", NULL};
    return g_strv_contains(shapes, element);
}

char *shape_path(const char *element, const char **attributes) {
    const char *data = attribute(attributes, strcmp(element, "path") == 0 ? "d" : "points");
    if (strcmp(element, "rect") == 0)
        return rectangle_path(attributes);
    if (strcmp(element, "circle") == 0)
        return ellipse_path(attributes, point_attribute(attributes, "r", "r"));
    if (strcmp(element, "ellipse") == 0)
        return ellipse_path(attributes, radii_of(attributes));
    if (strcmp(element, "line") == 0)
        return line_path(attributes);
    if (!data || !data[strspn(data, " ")] || strcmp(data, "none") == 0)
        return g_strdup("");
    return strcmp(element, "path") == 0
               ? g_strdup(data)
               : g_strconcat("M", data, strcmp(element, "polygon") == 0 ? "Z" : "", NULL);
}
