/* The basic shapes are written as the path data that SVG defines them by. */
#include "formats/svg/shapes.h"

#include "lib/core/vector.h"

#include "formats/quoting.h"
#include "formats/svg/lengths.h"

#define AUTO (-1.0)

static void append_step(GString *path, const char *command, ab_point to) {
    append_text(path, command);
    append_csv_numbers(path, (double[]){to.x, to.y}, 2);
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

static ab_point pair_of(const styled_element *e, css_property x, css_property y, bool is_size,
                        double fallback) {
    return xy(length_of_property(e, x, (length_rule){ALONG_X, is_size, fallback}),
              length_of_property(e, y, (length_rule){ALONG_Y, is_size, fallback}));
}

/* A radius that is auto equals the other. */
static ab_point radii_of(const styled_element *e) {
    const ab_point given = pair_of(e, SHAPE_RX, SHAPE_RY, true, AUTO);
    return xy(given.x == AUTO ? given.y : given.x, given.y == AUTO ? given.x : given.y);
}

/* Each of these returns NULL if there is nothing to draw. Free with g_free. */
static char *rectangle_path(const styled_element *e) {
    const ab_point low = pair_of(e, SHAPE_X, SHAPE_Y, false, 0);
    const ab_point size = pair_of(e, SHAPE_WIDTH, SHAPE_HEIGHT, true, 0);
    const ab_point radii = radii_of(e);
    if (isnan(low.x + low.y + radii.x + radii.y) || !(size.x > 0 && size.y > 0))
        return NULL;
    const ab_point high = plus(low, size);
    const ab_point fitted = {smaller(radii.x, (high.x - low.x) / 2),
                             smaller(radii.y, (high.y - low.y) / 2)};
    return rounded_box(low, high, radii.x > 0 && radii.y > 0 ? fitted : xy(0, 0));
}

static char *ellipse_path(const styled_element *e, ab_point radii) {
    const ab_point centre = pair_of(e, SHAPE_CX, SHAPE_CY, false, 0);
    if (isnan(centre.x + centre.y) || !(radii.x > 0 && radii.y > 0))
        return NULL;
    GString *path = g_string_new(NULL);
    for (int i = 0; i <= 4; i++) {
        const ab_point way = heading_degrees(90 * i);
        if (i > 0)
            append_step(path, "A", radii);
        append_step(path, i > 0 ? " 0 0 1 " : "M",
                    plus(centre, xy(way.x * radii.x, way.y * radii.y)));
    }
    return g_string_free(path, FALSE);
}

static char *circle_path(const styled_element *e) {
    const double radius = length_of_property(e, SHAPE_R, (length_rule){ALONG_DIAGONAL, true, 0});
    return ellipse_path(e, xy(radius, radius));
}

static ab_point end_of_line(const styled_element *e, const char *x, const char *y) {
    return xy(length_of_attribute(e, x, (length_rule){ALONG_X, false, 0}),
              length_of_attribute(e, y, (length_rule){ALONG_Y, false, 0}));
}

static char *line_path(const styled_element *e) {
    const ab_point from = end_of_line(e, "x1", "y1");
    const ab_point to = end_of_line(e, "x2", "y2");
    if (isnan(from.x + from.y + to.x + to.y))
        return NULL;
    GString *path = g_string_new(NULL);
    append_step(path, "M", from);
    append_step(path, "L", to);
    return g_string_free(path, FALSE);
}

static void warn_of_data(const styled_element *e, size_t offset, const char *cause) {
    char kind[64];
    char detail[96];
    g_snprintf(kind, sizeof kind, "<%s> is drawn only up to an error", e->element->name);
    g_snprintf(detail, sizeof detail, "character %zu of its data: %s", offset + 1, cause);
    count_diagnostic(&e->scene->warnings, AB_WARNING_DAMAGED, e->element->line, kind, detail);
}

static char *points_path(const styled_element *e) {
    const char *points = attribute(e->element, "points");
    const char *start = points ? skip_blanks(points) : "";
    const char *rest = start;
    const char *end = start; /* of the last whole pair */
    for (size_t count = 1; scan_number(&rest, &(double){0}); count++) {
        skip_separator(&rest);
        end = count % 2 == 0 ? rest : end;
    }
    if (*end)
        warn_of_data(e, (size_t)(rest - points), "a finite number is expected");
    if (end == start)
        return NULL;
    GString *path = g_string_append_len(g_string_new("M"), start, end - start);
    return g_string_free(g_string_append(path, is_named(e->element, "polygon") ? "Z" : ""), FALSE);
}

static char *basic_shape_path(const styled_element *e) {
    if (is_named(e->element, "rect"))
        return rectangle_path(e);
    if (is_named(e->element, "circle"))
        return circle_path(e);
    if (is_named(e->element, "ellipse"))
        return ellipse_path(e, radii_of(e));
    return is_named(e->element, "line") ? line_path(e) : points_path(e);
}

void trace_shape(const styled_element *e, ab_segment_visitor *visit, void *context) {
    const bool is_path = is_named(e->element, "path");
    char *made = is_path ? NULL : basic_shape_path(e);
    const char *data = is_path ? e->style.values[SHAPE_D] : made;
    if (data && !is_word(data, "none")) {
        const ab_path_error error = ab_path_read(data, visit, context);
        if (error.cause)
            warn_of_data(e, error.offset, error.cause);
    }
    g_free(made);
}
