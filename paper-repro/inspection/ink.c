#include "paper-repro/inspection/ink.h"

#include "paper-repro/inspection/geometry.h"

/* In points: a cell of the mask, the step along a line, and the reach of a line's blurred edge. */
#define CELL 0.5
#define STEP 0.7
#define BLUR 0.8
#define ARROW_HEAD 2.0

/* A label has a white rim, and an italic letter overhangs its box. */
#define HALO 2.5

/* A smaller dot has no pixel of its own colour. */
#define SHARP_DOT 0.5

enum {
    FILL_GRID = 30,
    FEWEST_ON_DASHES = 16,
    LONG_DASHED_LINE = 200,
    BAR_COLOUR_GAP = 16
};

/* The series are gone through from the top down, and each masks those under it. */
typedef struct {
    const page_image *image;
    const panel_record *frame;
    bool *mask;
    int columns, rows;
    size_t looked, found;      /* in the present series */
    size_t on_dashes, in_gaps; /* in all of them */
} ink_search;

static void mask_box(const ink_search *s, ab_box box) {
    for (int y = MAX((int)(box.low.y / CELL), 0); y <= (int)(box.high.y / CELL) && y < s->rows; y++)
        for (int x = MAX((int)(box.low.x / CELL), 0);
             x <= (int)(box.high.x / CELL) && x < s->columns; x++)
            s->mask[y * s->columns + x] = true;
}

static bool is_exposed(const ink_search *s, ab_point at) {
    if (!is_in_box(s->frame->box, at, -BLUR))
        return false;
    const int x = (int)(at.x / CELL);
    const int y = (int)(at.y / CELL);
    return x >= s->columns || y >= s->rows || !s->mask[y * s->columns + x];
}

static void look_at(ink_search *s, const series *drawn, ab_point at, double reach) {
    if (!is_exposed(s, at))
        return;
    s->looked++;
    s->found += drawn->values ? has_any_ink(s->image, box_about(at, reach))
                              : has_ink(s->image, box_about(at, reach), drawn->look.colour);
}

static double marker_radius(const series *drawn) {
    return drawn->look.width > 0 ? drawn->look.width : USUAL_RADIUS;
}

static void look_on_line(ink_search *s, const series *drawn, ab_point at) {
    look_at(s, drawn, at, 0);
}

static void mask_on_line(ink_search *s, const series *drawn, ab_point at) {
    const double width = drawn->look.width > 0 ? drawn->look.width : USUAL_WIDTH;
    mask_box(s, box_about(at, BLUR + (drawn->kind == SERIES_ARROW ? ARROW_HEAD : width / 2)));
}

static void walk_line(ink_search *s, const series *drawn,
                      void (*visit)(ink_search *, const series *, ab_point)) {
    for (size_t i = 1; i < drawn->count; i++) {
        ab_point a = place_on_page(s->frame, drawn->points[i - 1]);
        ab_point b = place_on_page(s->frame, drawn->points[i]);
        const int steps = cut_to_box(s->frame->box, &a, &b) ? (int)ceil(distance(a, b) / STEP) : 0;
        for (int k = 0; k < steps; k++)
            visit(s, drawn, between(a, b, (k + 0.5) / steps));
    }
}

static void look_in_fill(ink_search *s, const series *drawn) {
    const panel_record *f = s->frame;
    for (int i = 0; i < FILL_GRID * FILL_GRID; i++) {
        const int row = i / FILL_GRID;
        const ab_point at = {mix(f->x.low, f->x.high, (i % FILL_GRID + 0.37) / FILL_GRID),
                             mix(f->y.low, f->y.high, (row + 0.61) / FILL_GRID)};
        if (is_in_polygon(drawn->points, drawn->count, at))
            look_at(s, drawn, place_on_page(f, at), CELL);
    }
}

/* A cloud's last point lies on top, so it has the colour that the bar has at its value. */
static bool agrees_with_bar(const ink_search *s, const series *cloud) {
    const ab_box box = s->frame->box;
    const ab_point last = place_on_page(s->frame, cloud->points[cloud->count - 1]);
    const double share =
        clamp(share_of_axis(s->frame->colours, cloud->values[cloud->count - 1]), 0.01, 0.99);
    const unsigned colour =
        colour_at(s->image, xy(box.high.x + 9.5, mix(box.high.y, box.low.y, share)));
    return !is_exposed(s, last) || colour_gap(colour_at(s->image, last), colour) <= BAR_COLOUR_GAP;
}

static bool has_enough_ink(ink_search *s, const series *drawn) {
    s->looked = 0;
    s->found = 0;
    if (drawn->kind == SERIES_LINE || drawn->kind == SERIES_ARROW)
        walk_line(s, drawn, look_on_line);
    else if (drawn->kind == SERIES_FILL)
        look_in_fill(s, drawn);
    for (size_t i = 0;
         i < drawn->count && (drawn->kind == SERIES_MARKERS || drawn->kind == SERIES_CLOUD); i++)
        look_at(s, drawn, place_on_page(s->frame, drawn->points[i]), marker_radius(drawn));
    if (drawn->look.dash != SOLID) {
        s->on_dashes += s->found;
        s->in_gaps += s->looked - s->found;
        return s->looked < FEWEST_ON_DASHES || (double)s->found >= 0.2 * (double)s->looked;
    }
    /* An arrow narrows to nothing at its tip. */
    return s->found + (drawn->kind == SERIES_ARROW ? 2 : 0) >= s->looked &&
           (!drawn->values || drawn->look.width < SHARP_DOT || agrees_with_bar(s, drawn));
}

static void mask_series(ink_search *s, const series *drawn) {
    if (drawn->kind == SERIES_LINE || drawn->kind == SERIES_ARROW)
        walk_line(s, drawn, mask_on_line);
    for (size_t i = 0; i < drawn->count && drawn->kind == SERIES_MARKERS; i++) {
        const ab_point at = place_on_page(s->frame, drawn->points[i]);
        if (is_in_box(s->frame->box, at, 4 * USUAL_RADIUS))
            mask_box(s, box_about(at, 1.3 * marker_radius(drawn) + BLUR));
    }
}

ink_findings search_ink(const sheet_record *record, const page_image *image) {
    ink_search s = {.image = image,
                    .columns = (int)(image->width / image->pixels_per_point / CELL),
                    .rows = (int)(image->height / image->pixels_per_point / CELL)};
    const series *lacking = NULL;
    s.mask = g_new0(bool, (size_t)s.columns *(size_t)s.rows + 1);
    for (size_t i = 0; i < record->words->len; i++) {
        const ab_box box = words_at(record, i)->box;
        mask_box(&s, (ab_box){minus(box.low, xy(HALO, HALO)), plus(box.high, xy(HALO, HALO))});
    }
    for (size_t i = record->series->len; i-- > 0 && !lacking;) {
        const series *drawn = series_at(record, i);
        s.frame = panel_at(record, drawn->panel);
        lacking = drawn->name && !has_enough_ink(&s, drawn) ? drawn : NULL;
        mask_series(&s, drawn);
    }
    g_free(s.mask);
    return (ink_findings){lacking, s.on_dashes > LONG_DASHED_LINE && s.in_gaps == 0};
}
