#include "paper-repro/inspection/shapes.h"

#include "validate/reference/constructions.h"
#include "validate/reference/referee.h"

/* In points. An arrow or an arc that is smaller shows nothing. */
#define LEAST_MARK 0.5

static double gap_on_page(const panel_record *frame, ab_point a, ab_point b) {
    return distance(place_on_page(frame, a), place_on_page(frame, b));
}

static bool has_points(const panel_record *frame, const series *drawn, const void *expected) {
    const point_run *points = expected;
    bool is_same = drawn->count == points->count;
    for (size_t i = 0; i < points->count && is_same; i++)
        is_same = gap_on_page(frame, drawn->points[i], points->points[i]) <= DRAWING_TOLERANCE;
    return is_same;
}

void expect_points(inspection *in, const char *name, point_run points) {
    expect_series(in, name, has_points, &points);
}

void expect_named_point(inspection *in, const char *name, ab_point at) {
    expect_points(in, name, POINTS(at));
    expect_label(in, name, at);
}

typedef struct {
    true_curve *curve;
    const void *context;
    ab_point range;
} stretch_of_curve;

static bool follows_curve(const panel_record *frame, const series *drawn, const void *expected) {
    const stretch_of_curve *c = expected;
    GArray *points = g_array_new(FALSE, FALSE, sizeof(ab_point));
    follow_curve(frame, c->curve, c->context, c->range, points);
    const bool is_same = drawn->kind == SERIES_LINE &&
                         are_same_line(frame, points_of(drawn),
                                       (point_run){(const void *)points->data, points->len});
    g_array_free(points, TRUE);
    return is_same;
}

void expect_curve(inspection *in, const char *name, true_curve *curve, const void *context,
                  ab_point range) {
    expect_series(in, name, follows_curve, &(stretch_of_curve){curve, context, range});
}

static ab_point segment_point(double t, const void *curve) {
    return bernstein_point(*(const ab_segment *)curve, t);
}

void expect_segment(inspection *in, const char *name, ab_segment curve) {
    expect_curve(in, name, segment_point, &curve, xy(0, 1));
}

void expect_controls(inspection *in, const char *name, ab_segment curve) {
    const size_t count = curve.kind == AB_CUBIC ? 4 : 3;
    expect_points(in, name, (point_run){curve.b, count});
    expect_points(in, "handles", (point_run){curve.b + 1, count - 2});
    expect_points(in, "ends", POINTS(curve.b[0], curve.b[count - 1]));
}

typedef struct {
    ab_point centre;
    double radius;
    ab_point angles;
} arc;

static ab_point arc_point(double angle, const void *context) {
    const arc *a = context;
    return xy(a->centre.x + a->radius * cos(angle), a->centre.y + a->radius * sin(angle));
}

void expect_arc(inspection *in, const char *name, ab_point centre, double radius, ab_point angles) {
    expect_curve(in, name, arc_point, &(arc){centre, radius, angles}, angles);
}

/* A point and a direction. */
static bool crosses_frame(const panel_record *frame, const series *drawn, const void *expected) {
    const ab_point *line = expected;
    const double reach = distance(line[0], xy(frame->x.low, frame->y.low)) +
                         distance(line[0], xy(frame->x.high, frame->y.high));
    const ab_point way = times(unit(line[1]), 2 * reach);
    return are_same_line(frame, points_of(drawn), POINTS(minus(line[0], way), plus(line[0], way)));
}

void expect_line(inspection *in, const char *name, ab_point point, ab_point way) {
    expect_series(in, name, crosses_frame, (ab_point[]){point, way});
}

static bool points_along(const panel_record *frame, const series *drawn, const void *expected) {
    const ab_point *line = expected;
    const ab_point tip =
        along(line[0], unit(line[1]), distance(line[0], drawn->points[drawn->count - 1]));
    return drawn->kind == SERIES_ARROW && has_points(frame, drawn, &POINTS(line[0], tip)) &&
           gap_on_page(frame, line[0], tip) > LEAST_MARK;
}

ab_point expect_arrow(inspection *in, const char *name, ab_point from, ab_point way) {
    const series *drawn = expect_series(in, name, points_along, (ab_point[]){from, way});
    return drawn ? drawn->points[drawn->count - 1] : NO_POINT;
}

static bool spans_angle(const panel_record *frame, const series *drawn, const void *expected) {
    const arc a = *(const arc *)expected;
    return gap_on_page(frame, a.centre, drawn->points[0]) > LEAST_MARK &&
           follows_curve(frame, drawn, &(stretch_of_curve){arc_point, &a, a.angles});
}

void expect_angle(inspection *in, const char *name, ab_point corner, ab_point angles) {
    if (!expect_series(in, name, spans_angle,
                       &(arc){corner, distance(corner, label_place(in, name)), angles}))
        return;
    const double off_middle =
        angle_between(heading((angles.x + angles.y) / 2), minus(label_place(in, name), corner));
    require(in, fabs(off_middle) <= fabs(angles.y - angles.x) / 2 + 1e-6,
            "the label “%s” is outside its angle", name);
}

static bool ends_at(const panel_record *frame, ab_point point, double x) {
    return isnan(x) || gap_on_page(frame, point, xy(x, point.y)) <= DRAWING_TOLERANCE;
}

/* The true point half way along must be near the edge, or a wiggle was stepped over. */
static bool is_smooth_between(const panel_record *frame, const graph *g, ab_point a, ab_point b) {
    const double x = frame->x.is_log ? sqrt(a.x * b.x) : (a.x + b.x) / 2;
    const ab_point first = place_on_page(frame, a);
    const ab_point last = place_on_page(frame, b);
    if (!is_in_box(frame->box, first, 0) || !is_in_box(frame->box, last, 0) ||
        distance(first, last) < 2)
        return true;
    const ab_point middle = {x, g->value(x, g->context)};
    return distance_to_segment(place_on_page(frame, middle), first, last) <=
           2 * DRAWING_TOLERANCE + gap_on_page(frame, middle, xy(x, middle.y + g->slack));
}

static bool follows_graph(const panel_record *frame, const series *drawn, const void *expected) {
    const graph *g = expected;
    const ab_point *p = drawn->points;
    bool is_same = drawn->count > 1 && ends_at(frame, p[0], g->from) &&
                   ends_at(frame, p[drawn->count - 1], g->to);
    for (size_t i = 0; i < drawn->count && is_same; i++)
        is_same = fabs(p[i].y - g->value(p[i].x, g->context)) <= 1e-6 * fabs(p[i].y) + g->slack &&
                  (i == 0 || (p[i].x >= p[i - 1].x && is_smooth_between(frame, g, p[i - 1], p[i])));
    return is_same;
}

const series *expect_graph(inspection *in, const char *name, graph expected) {
    return expect_series(in, name, follows_graph, &expected);
}

static bool is_above_level(const level_set *set, ab_point b1) {
    const ab_segment curve = {.kind = AB_QUAD, .b = {set->from, b1, set->to}};
    return true_value(referee(curve), set->objective) > set->level;
}

/* Both measures grow along every ray from the chord's midpoint. */
static bool is_on_level(const level_set *set, ab_point b1, double tolerance) {
    const ab_point middle = between(set->from, set->to, 0.5);
    const double slack = tolerance / distance(middle, b1);
    return !is_above_level(set, between(middle, b1, larger(1 - slack, 0))) &&
           is_above_level(set, between(middle, b1, 1 + slack));
}

/* Beside the chord's line the two lobes of an energy contour are closer than the tolerance. */
static bool is_edge_on_level(const level_set *set, ab_point a, ab_point b, double tolerance) {
    const ab_point middle = between(a, b, 0.5);
    const ab_point aside = times(left_of(unit(minus(b, a))), tolerance);
    return distance(a, b) < 20 * tolerance ||
           fabs(cross(unit(minus(set->to, set->from)), minus(middle, set->from))) < tolerance ||
           is_above_level(set, plus(middle, aside)) != is_above_level(set, minus(middle, aside));
}

static bool follows_level(const panel_record *frame, const series *drawn, const void *expected) {
    const level_set *set = expected;
    const ab_point middle = between(set->from, set->to, 0.5);
    const double tolerance =
        DRAWING_TOLERANCE * (frame->x.high - frame->x.low) / (frame->box.high.x - frame->box.low.x);
    const ab_point *p = drawn->points;
    double turn = 0;
    bool is_same = true;
    for (size_t i = 1; i < drawn->count && is_same; i++) {
        turn += angle_between(minus(p[i - 1], middle), minus(p[i], middle));
        is_same =
            !is_visible(frame, (point_run){p + i - 1, 2}) ||
            (is_on_level(set, p[i], tolerance) && is_edge_on_level(set, p[i - 1], p[i], tolerance));
    }
    return is_same && fabs(fabs(turn) - 2 * M_PI) < 1e-6;
}

void expect_level_set(inspection *in, const char *name, level_set expected) {
    expect_series(in, name, follows_level, &expected);
}
