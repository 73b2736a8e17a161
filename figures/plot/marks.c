#include "figures/plot/marks.h"

#include "figures/plot/screen.h"

enum {
    FIRST_SAMPLES = 16,
    MAX_HALVINGS = 16
};

/* Lines are cut this far outside the box, so that their ends stay hidden. */
#define CLIP_MARGIN 8.0

/* A label's white rim must not bite into the frame. */
#define LABEL_INSET 2.0

static bool is_recorded(const panel *p) {
    return p->page && p->page->is_recorded;
}

static void note_series(const panel *p, series_kind kind, style look, const ab_point *points,
                        size_t count) {
    if (p->page)
        sheet_add_legend(p->page, look);
    if (is_recorded(p))
        record_series(
            &p->page->record,
            (series){.kind = kind, .look = look, .points = (ab_point *)points, .count = count});
}

static void note_ink(const panel *p, ab_point from, ab_point to) {
    if (is_recorded(p))
        g_array_append_vals(p->page->ink, &(inked_edge){from, to}, 1);
}

static void begin_marks(const panel *p) {
    cairo_save(p->cr);
    cairo_rectangle(p->cr, p->left, p->top, p->width, p->height);
    cairo_clip(p->cr);
}

static bool is_near_box(const panel *p, ab_point at) {
    return at.x >= p->left - CLIP_MARGIN && at.x <= p->left + p->width + CLIP_MARGIN &&
           at.y >= p->top - CLIP_MARGIN && at.y <= p->top + p->height + CLIP_MARGIN;
}

/* Cuts the edge at a vertical line, keeping what has side * (x - limit) >= 0. */
static bool cut_at(ab_point *a, ab_point *b, double limit, double side) {
    const bool keeps_a = side * (a->x - limit) >= 0;
    if (keeps_a == (side * (b->x - limit) >= 0))
        return keeps_a;
    const ab_point kept = keeps_a ? *a : *b;
    ab_point *lost = keeps_a ? b : a;
    *lost = xy(limit, mix(kept.y, lost->y, (limit - kept.x) / (lost->x - kept.x)));
    return true;
}

static bool clip_edge(const panel *p, ab_point *a, ab_point *b) {
    if (!is_finite_point(*a) || !is_finite_point(*b) || !cut_at(a, b, p->left - CLIP_MARGIN, 1) ||
        !cut_at(a, b, p->left + p->width + CLIP_MARGIN, -1))
        return false;
    ab_point first = {a->y, a->x};
    ab_point second = {b->y, b->x};
    if (!cut_at(&first, &second, p->top - CLIP_MARGIN, 1) ||
        !cut_at(&first, &second, p->top + p->height + CLIP_MARGIN, -1))
        return false;
    *a = xy(first.y, first.x);
    *b = xy(second.y, second.x);
    return true;
}

static void stroke_line(const panel *p, const ab_point *points, size_t count, style look) {
    begin_marks(p);
    set_pen(p->cr, look);
    cairo_set_line_width(p->cr, p->zoom * cairo_get_line_width(p->cr));
    screen_pen nib = p->page ? (screen_pen){0} : screen_pen_down(p, look.colour);
    ab_point pen_at = NO_POINT;
    ab_point last = NO_POINT;
    for (size_t i = 0; i < count; i++) {
        ab_point a = last;
        ab_point b = to_page(p, points[i]);
        last = b;
        if (!clip_edge(p, &a, &b))
            continue;
        if (!p->page) {
            screen_edge(&nib, a, b);
            continue;
        }
        if (!same_point(a, pen_at))
            cairo_move_to(p->cr, a.x, a.y);
        cairo_line_to(p->cr, b.x, b.y);
        note_ink(p, a, b);
        pen_at = b;
    }
    if (p->page)
        cairo_stroke(p->cr);
    else
        screen_pen_up(p);
    cairo_restore(p->cr);
}

void plot_line(const panel *p, const ab_point *points, size_t count, style look) {
    note_series(p, SERIES_LINE, look, points, count);
    stroke_line(p, points, count, look);
}

void plot_edge(const panel *p, ab_point from, ab_point to, style look) {
    plot_line(p, (ab_point[]){from, to}, 2, look);
}

void plot_level(const panel *p, double y, style look) {
    plot_edge(p, xy(p->x.low, y), xy(p->x.high, y), look);
}

void plot_upright(const panel *p, double x, style look) {
    plot_edge(p, xy(x, p->y.low), xy(x, p->y.high), look);
}

void plot_arrow(const panel *p, ab_point from, ab_point to, style look) {
    const ab_point tip = to_page(p, to);
    const ab_point shaft = minus(tip, to_page(p, from));
    const ab_point way = unit(shaft);
    const double head = smaller(5.5, norm(shaft));
    const ab_point base = along(tip, way, -head);
    const ab_point left = along(base, left_of(way), 0.35 * head);
    const ab_point right = along(base, left_of(way), -0.35 * head);
    note_series(p, SERIES_ARROW, look, (ab_point[]){from, to}, 2);
    if (!(head > 0))
        return;
    stroke_line(p, (ab_point[]){from, between(from, to, 1 - 0.73 * head / norm(shaft))}, 2, look);
    note_ink(p, left, tip);
    note_ink(p, right, tip);
    set_colour(p->cr, look.colour);
    cairo_move_to(p->cr, tip.x, tip.y);
    cairo_line_to(p->cr, left.x, left.y);
    cairo_line_to(p->cr, right.x, right.y);
    cairo_fill(p->cr);
}

typedef struct {
    const panel *p;
    curve_function *curve;
    const void *context;
    GArray *points;
} sampler;

/* Appends what follows `a`, up to and including `b`. Away from the panel the tolerance grows. */
static void sample(const sampler *s, double t0, ab_point a, double t1, ab_point b, int depth) {
    const panel *p = s->p;
    const double t = (t0 + t1) / 2;
    const ab_point middle = s->curve(t, s->context);
    const ab_point first = to_page(p, a);
    const ab_point last = to_page(p, b);
    const ab_point centre = {p->left + p->width / 2, p->top + p->height / 2};
    const double outside = distance_to_segment(centre, first, last) - (p->width + p->height) / 2;
    const ab_point halfway = to_page(p, middle);
    /* An inflection in the middle leaves no sag there, so a figure looks at a second point. */
    const ab_point earlier =
        is_recorded(p) ? to_page(p, s->curve(mix(t0, t1, 0.25), s->context)) : halfway;
    const double sag =
        fmax(distance_to_segment(halfway, first, last), distance_to_segment(earlier, first, last));
    /* A line breaks at a point with no place, so the sampling closes in on it. */
    const int placed = is_finite_point(first) + is_finite_point(halfway) + is_finite_point(last);
    const bool is_rough =
        placed == 3 ? sag > panel_flatness(p) + larger(outside, 0) / 4 : placed > 0;
    if (depth < MAX_HALVINGS && is_rough) {
        sample(s, t0, a, t, middle, depth + 1);
        sample(s, t, middle, t1, b, depth + 1);
    } else {
        g_array_append_val(s->points, b);
    }
}

void plot_curve(const panel *p, curve_function *curve, const void *context, double t0, double t1,
                style look) {
    const sampler s = {p, curve, context, g_array_sized_new(FALSE, FALSE, sizeof(ab_point), 256)};
    ab_point here = curve(t0, context);
    g_array_append_val(s.points, here);
    for (int i = 1; i <= FIRST_SAMPLES; i++) {
        const double t = mix(t0, t1, (double)i / FIRST_SAMPLES);
        const ab_point next = curve(t, context);
        sample(&s, mix(t0, t1, (i - 1.0) / FIRST_SAMPLES), here, t, next, 0);
        here = next;
    }
    plot_line(p, &g_array_index(s.points, ab_point, 0), s.points->len, look);
    g_array_free(s.points, TRUE);
}

void plot_markers(const panel *p, const ab_point *points, size_t count, style look) {
    note_series(p, SERIES_MARKERS, look, points, count);
    begin_marks(p);
    look.width = p->zoom * (look.width > 0 ? look.width : USUAL_RADIUS);
    for (size_t i = 0; i < count; i++) {
        const ab_point at = to_page(p, points[i]);
        if (!is_near_box(p, at))
            continue;
        draw_marker(p->cr, at, look);
        for (int side = 0; side < 4; side++)
            note_ink(p, along(at, heading(side * M_PI / 4), -look.width),
                     along(at, heading(side * M_PI / 4), look.width));
    }
    cairo_restore(p->cr);
}

void plot_marker(const panel *p, ab_point at, style look) {
    plot_markers(p, &at, 1, look);
}

void plot_fill(const panel *p, const ab_point *points, size_t count, style look) {
    note_series(p, SERIES_FILL, look, points, count);
    begin_marks(p);
    set_colour(p->cr, look.colour);
    for (size_t i = 0; i < count; i++)
        cairo_line_to(p->cr, to_page(p, points[i]).x, to_page(p, points[i]).y);
    cairo_fill(p->cr);
    cairo_restore(p->cr);
}

void plot_label(const panel *p, ab_point at, double degrees, const char *text, unsigned colour) {
    const ab_point foot = to_page(p, at);
    if (!is_near_box(p, foot))
        return;
    if (!is_recorded(p)) {
        show_label(p->cr, text, foot, degrees, colour);
        return;
    }
    sheet_record *record = &p->page->record;
    const words label = {
        record->panels->len - 1, WORDS_LABEL, record_keep(record, text), colour, at, NO_BOUNDS};
    const ab_point inset = {LABEL_INSET, 0};
    const ab_box room = {plus(panel_box(p).low, inset), minus(panel_box(p).high, inset)};
    g_array_append_vals(p->page->labels, &(waiting_label){label, foot, degrees, room}, 1);
}
