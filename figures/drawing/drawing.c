#include "figures/drawing/drawing.h"

#include "figures/drawing/comb.h"
#include "figures/drawing/landmarks.h"
#include "figures/plot/text.h"

/* The curves are sampled this finely, in points, unless that would take too many steps. */
#define FINEST_STEP 0.7
#define MOST_STEPS 150000

/* The usual pen suits parts of at least this many points. Smaller ones get a finer pen. */
#define FULL_SIZE_PART 60.0
#define FINEST_ZOOM 0.13
#define SHADED_WIDTH 2.0
#define STRAIGHT_PEN(width) pen(LIGHT_GREY, width, SOLID, "straight")

enum {
    MOST_VECTOR_CURVES = 5000,
    CURVES_PER_REPORT = 1024
};

static panel open_titled(sheet *page, panel_spec spec, const char *title) {
    char *notation = title ? notation_from_plain(title) : NULL;
    spec.title = notation;
    page->is_recorded = page->format.is_for_data;
    const panel p = open_fitted(page, PAGE_WIDTH, spec);
    g_free(notation);
    return p;
}

static axis colour_axis(const drawing *d, const drawing_survey *s) {
    const double low = d->shows_energy ? s->low * s->low / 2 : s->low;
    const double high = d->shows_energy ? s->high * s->high / 2 : s->high;
    return (axis){pow(10, floor(log10(low) + 1e-9)), pow(10, floor(log10(high) + 1e-9) + 1),
                  d->shows_energy ? "energy density $κ^2/2$" : "curvature $|κ|$", true};
}

static bool take_range(axis *range, ab_point given) {
    if (given.x < given.y)
        *range = (axis){given.x, given.y, range->label, false};
    return given.x < given.y;
}

static panel_spec frame_for(const drawing *d, const drawing_survey *s, comb_size comb) {
    ab_box box = s->box;
    for (size_t i = 0; i < d->count && d->shows_polygons; i++)
        cover_segment(&box, d->curves[i], true);
    if (d->count > MOST_VECTOR_CURVES) {
        cover_point(&box, minus(s->box.low, xy(comb.longest, comb.longest)));
        cover_point(&box, plus(s->box.high, xy(comb.longest, comb.longest)));
    }
    for (size_t i = 0; i < d->count && d->count <= MOST_VECTOR_CURVES && d->shows_combs; i++)
        for (int k = 0; k <= 32; k++)
            cover_point(&box, tooth_tip(d->curves[i], k / 32.0, comb));
    if (d->over)
        cover_overlay(&box, d->over);
    panel_spec spec = plane_around(box, d->over ? 0.08 : 0.04, NULL);
    spec.keeps_x = take_range(&spec.x, d->x_range);
    spec.keeps_y = take_range(&spec.y, d->y_range);
    spec.y_points_down = d->y_points_down;
    if ((d->shows_energy || d->shows_combs) && s->curved_length > 0)
        spec.colours = colour_axis(d, s);
    return spec;
}

static void report(const drawing *d, const char *stage, size_t done) {
    if (d->progress && d->count > CURVES_PER_REPORT &&
        (done % CURVES_PER_REPORT == 0 || done == d->count))
        d->progress(stage, done, d->count);
}

static void draw_combs(const drawing *d, station_list *list, double zoom) {
    comb_painter painter = combs_open(list, USUAL_WIDTH * zoom);
    for (size_t i = 0; i < d->count; i++) {
        if (!is_flat(d->curves[i])) {
            place_stations(list, d->curves[i]);
            combs_add(&painter, list);
        }
        report(d, "combs", i + 1);
    }
    combs_close(&painter);
}

static void shade(tinted_marks *marks, const station_list *list) {
    ab_point *feet = g_new(ab_point, list->stations->len);
    for (size_t i = 0; i < list->stations->len; i++)
        feet[i] = station_at(list, i).foot;
    for (size_t first = 0, last = 0; first + 1 < list->stations->len; first = last) {
        size_t tint = 0;
        last = stretch_of_one_tint(list, first, &tint);
        tints_add(marks, tint, feet + first, last - first + 1);
    }
    g_free(feet);
}

/* A logarithmic scale has no colour for the energy of a straight line. */
static void draw_shaded(const drawing *d, station_list *list, double zoom) {
    const double width = SHADED_WIDTH * zoom;
    tinted_marks marks = tints_open(list->p, width, 1);
    list->comb = (comb_size){0, 0};
    for (size_t i = 0; i < d->count; i++) {
        if (is_flat(d->curves[i])) {
            draw_segment(list->p, d->curves[i], STRAIGHT_PEN(width));
        } else {
            place_stations(list, d->curves[i]);
            shade(&marks, list);
        }
        report(d, "curves", i + 1);
    }
    tints_close(&marks);
}

/* A group's name may begin with anything, even an underscore. */
static const char *group_label(sheet *page, const char *name) {
    char *notation = notation_from_plain(name[0] ? name : "(no label)");
    const char *label = worded(page, "%s%s", notation[0] == '_' ? "\\" : "", notation);
    g_free(notation);
    return label;
}

typedef struct {
    style of_group[MAX_GROUPS];
} pen_set;

static style pen_for(const drawing *d, sheet *page, pen_set *pens, size_t curve, double zoom) {
    static const unsigned colours[] = {BLUE, RED, GREEN, ORANGE, MAGENTA, SKY_BLUE, BROWN, BLACK};
    static const dash_kind dashes[] = {SOLID, DASHED, DASH_DOT, DOTTED, LONG_DASH};
    if (!d->groups)
        return pen(d->shows_combs || d->over ? BLACK : BLUE, USUAL_WIDTH * zoom, SOLID, "_curve");
    const size_t group = d->groups[curve];
    style *look = &pens->of_group[group];
    if (!look->label) {
        *look = pen(colours[group % COUNT(colours)], 0, dashes[group / COUNT(colours)],
                    group_label(page, d->group_names[group]));
        sheet_add_legend(page, *look);
        look->width = USUAL_WIDTH * zoom;
    }
    return *look;
}

static void draw_plain(const drawing *d, const panel *p, double zoom) {
    pen_set pens = {0};
    for (size_t i = 0; i < d->count; i++) {
        draw_segment(p, d->curves[i], pen_for(d, p->page, &pens, i, zoom));
        report(d, "curves", i + 1);
    }
}

static void rasterise_curve(raster *image, const drawing *d, station_list *list, ab_segment curve,
                            unsigned colour, double zoom) {
    const double width = (d->shows_energy ? SHADED_WIDTH : USUAL_WIDTH) * zoom;
    const bool is_tinted = d->shows_energy && !is_flat(curve);
    const unsigned plain = d->shows_energy ? LIGHT_GREY : colour;
    if (d->shows_energy && !is_tinted)
        sheet_add_legend(list->p->page, STRAIGHT_PEN(SHADED_WIDTH));
    place_stations(list, curve);
    for (size_t i = 0; i + 1 < list->stations->len; i++)
        raster_edge(image, station_at(list, i).foot, station_at(list, i + 1).foot, width,
                    is_tinted ? tint_colour(tint_after(list, i)) : plain);
}

/* At this size a dash or a ring could not be seen. */
static void rasterise_controls(raster *image, ab_segment curve, double zoom) {
    const size_t last = ab_segment_point_count(curve) - 1;
    for (size_t i = 0; i < last; i++)
        raster_edge(image, to_page(image->p, curve.b[i]), to_page(image->p, curve.b[i + 1]),
                    THIN * zoom, GREY);
    for (size_t i = 0; i <= last; i++)
        raster_dot(image, to_page(image->p, curve.b[i]), CONTROL_RADIUS * zoom,
                   i == 0 || i == last ? BLACK : GREY);
}

static void draw_dense(const drawing *d, station_list *list, double zoom) {
    raster image = raster_open(list->p);
    pen_set pens = {0};
    if (d->shows_polygons)
        sheet_add_legend(list->p->page, pen(GREY, THIN, SOLID, POLYGON_PEN.label));
    for (size_t i = 0; i < d->count && d->shows_polygons; i++)
        rasterise_controls(&image, d->curves[i], zoom);
    for (size_t i = 0; i < d->count && d->shows_combs; i++) {
        if (!is_flat(d->curves[i])) {
            place_stations(list, d->curves[i]);
            rasterise_comb(&image, list);
        }
        report(d, "combs", i + 1);
    }
    list->comb = (comb_size){0, 0};
    for (size_t i = 0; i < d->count; i++) {
        rasterise_curve(&image, d, list, d->curves[i],
                        pen_for(d, list->p->page, &pens, i, zoom).colour, zoom);
        report(d, "curves", i + 1);
    }
    raster_close(&image);
}

static void draw_curves(const drawing *d, station_list *list, double zoom) {
    const bool is_dense = d->count > MOST_VECTOR_CURVES || list->step > FINEST_STEP;
    const bool is_picture = !list->p->page->format.is_for_data;
    if (is_picture && ((is_dense && (d->shows_combs || d->shows_energy)) ||
                       (d->shows_polygons && d->count > MOST_VECTOR_CURVES))) {
        draw_dense(d, list, zoom);
        return;
    }
    if (is_picture && d->shows_combs)
        draw_combs(d, list, zoom);
    if (is_picture && d->shows_energy)
        draw_shaded(d, list, zoom);
    else
        draw_plain(d, list->p, zoom);
    for (size_t i = 0; i < d->count && d->shows_polygons; i++)
        draw_controls(list->p, d->curves[i], POLYGON_PEN);
}

/* Pens and markers shrink with the parts, and where the page is crowded. */
static double zoom_for(const panel *p, const drawing_survey *s) {
    const double by_size = s->part_size / data_per_point(p) / FULL_SIZE_PART;
    const double by_crowd = 0.1 * p->width * p->height / (s->curved_length / data_per_point(p));
    const double zoom = smaller(by_crowd, by_size);
    return zoom > 0 ? clamp(pow(zoom, 0.7), FINEST_ZOOM, 1) : 1;
}

void paint_drawing(sheet *page, const void *subject) {
    const drawing *d = subject;
    const drawing_survey s = survey_drawing(d->curves, d->count);
    const comb_size comb = d->shows_combs ? comb_size_for(&s, d->comb_scale) : (comb_size){0, 0};
    const panel p = open_titled(page, frame_for(d, &s, comb), d->title);
    const double zoom = zoom_for(&p, &s);
    station_list list = {&p, comb,
                         larger(s.curved_length / data_per_point(&p) / MOST_STEPS, FINEST_STEP),
                         d->shows_energy, g_array_new(FALSE, FALSE, sizeof(station))};
    if (d->over)
        draw_overlay(&p, d->over, d->groups != NULL);
    draw_curves(d, &list, zoom);
    g_array_free(list.stations, TRUE);
    if (d->shows_marks)
        draw_landmarks(&p, d->curves, d->starts_stroke, d->count, zoom);
}
