#include "paper-repro/inspection/geometry.h"

enum {
    FIRST_STEPS = 61,
    MAX_HALVINGS = 24
};

double share_of_axis(axis range, double value) {
    if (range.is_log)
        return log(larger(value, 1e-300) / range.low) / log(range.high / range.low);
    return (value - range.low) / (range.high - range.low);
}

ab_point place_on_page(const panel_record *frame, ab_point data) {
    const ab_box box = frame->box;
    const double up = share_of_axis(frame->y, data.y);
    return xy(box.low.x + (box.high.x - box.low.x) * share_of_axis(frame->x, data.x),
              box.low.y + (box.high.y - box.low.y) * (frame->y_points_down ? up : 1 - up));
}

bool is_in_box(ab_box box, ab_point at, double margin) {
    return at.x >= box.low.x - margin && at.x <= box.high.x + margin &&
           at.y >= box.low.y - margin && at.y <= box.high.y + margin;
}

/* Narrows the range of the edge's parameter to where one coordinate lies between two limits. */
static void narrow(ab_point *range, double start, double change, double low, double high) {
    const double first = (low - start) / change;
    const double last = (high - start) / change;
    if (change != 0)
        *range = xy(larger(range->x, smaller(first, last)), smaller(range->y, larger(first, last)));
    else if (start < low || start > high)
        *range = xy(1, 0);
}

bool cut_to_box(ab_box box, ab_point *a, ab_point *b) {
    const ab_point step = minus(*b, *a);
    ab_point range = {0, 1};
    narrow(&range, a->x, step.x, box.low.x, box.high.x);
    narrow(&range, a->y, step.y, box.low.y, box.high.y);
    *b = along(*a, step, range.y);
    *a = along(*a, step, range.x);
    return is_finite_point(step) && range.x <= range.y;
}

bool is_in_polygon(const ab_point *corners, size_t count, ab_point at) {
    bool is_inside = false;
    for (size_t i = 0; i < count; i++) {
        const ab_point a = corners[i];
        const ab_point b = corners[(i + 1) % count];
        if ((a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x))
            is_inside = !is_inside;
    }
    return is_inside;
}

bool is_visible(const panel_record *frame, point_run line) {
    for (size_t i = 0; i < line.count; i++) {
        ab_point a = place_on_page(frame, line.points[i]);
        ab_point b = place_on_page(frame, line.points[MIN(i + 1, line.count - 1)]);
        if (cut_to_box(frame->box, &a, &b))
            return true;
    }
    return false;
}

static ab_point *on_page(const panel_record *frame, point_run line) {
    ab_point *places = g_new(ab_point, line.count);
    for (size_t i = 0; i < line.count; i++)
        places[i] = place_on_page(frame, line.points[i]);
    return places;
}

/* The search spreads both ways from the edge that was found last. */
static bool is_near_line(point_run line, ab_point at, size_t *edge) {
    for (size_t tried = 0; tried <= line.count && line.count > 0; tried++) {
        const size_t i =
            (*edge + (tried % 2 ? (tried + 1) / 2 : line.count - tried / 2)) % line.count;
        if (distance_to_segment(at, line.points[i], line.points[MIN(i + 1, line.count - 1)]) <=
            DRAWING_TOLERANCE) {
            *edge = i;
            return true;
        }
    }
    return false;
}

static bool lies_along(ab_box box, point_run line, point_run other) {
    size_t edge = 0;
    for (size_t i = 0; i < line.count; i++) {
        ab_point a = line.points[i];
        ab_point b = line.points[MIN(i + 1, line.count - 1)];
        if (cut_to_box(box, &a, &b) &&
            !(is_near_line(other, a, &edge) && is_near_line(other, between(a, b, 0.5), &edge) &&
              is_near_line(other, b, &edge)))
            return false;
    }
    return true;
}

bool are_same_line(const panel_record *frame, point_run a, point_run b) {
    ab_point *first = on_page(frame, a);
    ab_point *second = on_page(frame, b);
    const bool are_same =
        lies_along(frame->box, (point_run){first, a.count}, (point_run){second, b.count}) &&
        lies_along(frame->box, (point_run){second, b.count}, (point_run){first, a.count});
    g_free(first);
    g_free(second);
    return are_same;
}

typedef struct {
    const panel_record *frame;
    true_curve *curve;
    const void *context;
    GArray *points;
} follower;

static void follow(const follower *f, ab_point range, ab_point first, ab_point last, int depth) {
    const double t = (range.x + range.y) / 2;
    const ab_point middle = f->curve(t, f->context);
    ab_point a = place_on_page(f->frame, first);
    ab_point b = place_on_page(f->frame, last);
    const double stray = distance(place_on_page(f->frame, middle), between(a, b, 0.5));
    const ab_point margin = {2 * stray, 2 * stray};
    const ab_box near = {minus(f->frame->box.low, margin), plus(f->frame->box.high, margin)};
    if (depth < MAX_HALVINGS && stray > DRAWING_TOLERANCE / 5 && cut_to_box(near, &a, &b)) {
        follow(f, xy(range.x, t), first, middle, depth + 1);
        follow(f, xy(t, range.y), middle, last, depth + 1);
    } else {
        g_array_append_val(f->points, last);
    }
}

void follow_curve(const panel_record *frame, true_curve *curve, const void *context, ab_point range,
                  GArray *points) {
    const follower f = {frame, curve, context, points};
    ab_point here = curve(range.x, context);
    g_array_append_val(points, here);
    for (int i = 0; i < FIRST_STEPS; i++) {
        const ab_point step = {mix(range.x, range.y, (double)i / FIRST_STEPS),
                               mix(range.x, range.y, (i + 1.0) / FIRST_STEPS)};
        const ab_point next = curve(step.y, context);
        follow(&f, step, here, next, 0);
        here = next;
    }
}
