#include "figures/plot/labels.h"

#include "figures/plot/text.h"

#define LABEL_GAP 4.5

/* What a place costs, in points of line that the label would cover. */
#define COST_PER_DEGREE 0.012
#define COST_PER_POINT_FARTHER 0.9
#define COST_PER_SQUARE_POINT 2.0

enum {
    SIDES = 24,
    DISTANCES = 3
};
#define DISTANCE_STEP 4.0

static ab_box box_beside(ab_point foot, double degrees, double gap, ab_point size) {
    const ab_point way = heading_degrees(-degrees);
    const ab_point anchor = along(xy(0.5, 0.5), way, -0.5 / extent(way));
    const ab_point corner = minus(along(foot, way, gap), xy(anchor.x * size.x, anchor.y * size.y));
    return (ab_box){corner, plus(corner, size)};
}

/* A white rim keeps a label readable where a line passes behind it. */
static ab_box show_in(cairo_t *cr, const char *text, ab_box box, unsigned colour) {
    trace_text(cr, text, TEXT_SIZE, box.low, xy(0, 0));
    set_pen(cr, pen(WHITE, 2.2, SOLID, NULL));
    cairo_stroke(cr);
    set_colour(cr, colour);
    return show_text(cr, text, TEXT_SIZE, box.low, xy(0, 0));
}

ab_box show_label(cairo_t *cr, const char *text, ab_point foot, double degrees, unsigned colour) {
    return show_in(cr, text, box_beside(foot, degrees, LABEL_GAP, text_size(text, TEXT_SIZE)),
                   colour);
}

static ab_box grown(ab_box box, double margin) {
    return (ab_box){minus(box.low, xy(margin, margin)), plus(box.high, xy(margin, margin))};
}

static double shared_area(ab_box a, ab_box b) {
    return larger(smaller(a.high.x, b.high.x) - larger(a.low.x, b.low.x), 0) *
           larger(smaller(a.high.y, b.high.y) - larger(a.low.y, b.low.y), 0);
}

/* Narrows a range of t to where start + t * step lies between the limits. */
static ab_point narrowed(ab_point range, double start, double step, double low, double high) {
    if (step == 0)
        return start >= low && start <= high ? range : xy(1, 0);
    const double first = (low - start) / step;
    const double last = (high - start) / step;
    return xy(larger(range.x, smaller(first, last)), smaller(range.y, larger(first, last)));
}

static double length_within(inked_edge edge, ab_box box) {
    const ab_point step = minus(edge.to, edge.from);
    const ab_point range = narrowed(narrowed(xy(0, 1), edge.from.x, step.x, box.low.x, box.high.x),
                                    edge.from.y, step.y, box.low.y, box.high.y);
    return range.y > range.x ? (range.y - range.x) * norm(step) : 0;
}

static double cost_of_cover(ab_box box, ab_box room, const GArray *near,
                            const sheet_record *record) {
    double area = shared_area(box, box) - shared_area(box, room);
    double length = 0;
    for (size_t i = 0; i < record->words->len; i++)
        area += shared_area(grown(box, 1), words_at(record, i)->box);
    for (guint i = 0; i < near->len; i++)
        length += length_within(g_array_index(near, inked_edge, i), grown(box, 0.7));
    return length + COST_PER_SQUARE_POINT * area;
}

static GArray *ink_near(const GArray *ink, ab_point foot, double reach) {
    GArray *near = g_array_new(FALSE, FALSE, sizeof(inked_edge));
    for (guint i = 0; i < ink->len; i++) {
        const inked_edge edge = g_array_index(ink, inked_edge, i);
        if (distance_to_segment(foot, edge.from, edge.to) < reach)
            g_array_append_val(near, edge);
    }
    return near;
}

static ab_box best_place(const waiting_label *w, const GArray *ink, const sheet_record *record) {
    const ab_point size = text_size(w->label.text, TEXT_SIZE);
    GArray *near = ink_near(ink, w->foot, norm(size) + LABEL_GAP + DISTANCES * DISTANCE_STEP);
    ab_box best = NO_BOUNDS;
    double least = INFINITY;
    for (int ring = 0; ring < DISTANCES; ring++) {
        for (int side = 0; side < SIDES; side++) {
            const double turn = remainder(360.0 * side / SIDES, 360);
            const double farther = DISTANCE_STEP * ring;
            const ab_box box = box_beside(w->foot, w->degrees + turn, LABEL_GAP + farther, size);
            const double cost = cost_of_cover(box, w->room, near, record) +
                                COST_PER_DEGREE * fabs(turn) + COST_PER_POINT_FARTHER * farther;
            best = cost < least ? box : best;
            least = smaller(cost, least);
        }
    }
    g_array_free(near, TRUE);
    return best;
}

void place_labels(cairo_t *cr, const GArray *labels, const GArray *ink, sheet_record *record) {
    for (guint i = 0; i < labels->len; i++) {
        const waiting_label *w = &g_array_index(labels, waiting_label, i);
        words label = w->label;
        label.box = show_in(cr, label.text, best_place(w, ink, record), label.colour);
        g_array_append_val(record->words, label);
    }
}
