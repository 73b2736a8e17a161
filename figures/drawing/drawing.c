#include "figures/drawing/drawing.h"

#include "figures/plot/text.h"

#include <gsl/gsl_sort_double.h>

/* As shares of the drawing's size. */
#define TOOTH_SPACING 0.008
#define TYPICAL_TOOTH 0.05
#define LONGEST_TOOTH 0.12
#define SHADE_SPACING 0.002
enum {
    PROBES = 8,
    MAX_PROBED = 20000
};

typedef struct {
    double size;
    double low, typical, high; /* quantiles of the curvature's size, where it is not zero */
} survey;

static survey survey_of(const drawing *d, bounds box) {
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t i = 0; i < d->count; i += d->count / MAX_PROBED + 1) {
        for (int k = 0; k <= PROBES; k++) {
            const double size = fabs(ab_segment_curvature(d->curves[i], (double)k / PROBES));
            if (size > 1e-150 && size < 1e150)
                g_array_append_val(sizes, size);
        }
    }
    survey s = {extent(minus(box.high, box.low)), 1, 1, 1};
    if (sizes->len > 0) {
        double *sorted = &g_array_index(sizes, double, 0);
        gsl_sort(sorted, 1, sizes->len);
        s = (survey){s.size, sorted[sizes->len / 10], sorted[sizes->len * 3 / 4],
                     sorted[sizes->len * 49 / 50]};
    }
    g_array_free(sizes, TRUE);
    return s;
}

static int steps_along(ab_segment curve, double spacing) {
    const double steps = ab_segment_length(curve) / spacing;
    return steps > 2 ? (int)smaller(steps, 4000) : 2;
}

/* Teeth point away from the centre of curvature. One near a cusp is cut short. */
static ab_point tooth_tip(ab_segment curve, double t, const survey *s) {
    const double share = clamp(TYPICAL_TOOTH * ab_segment_curvature(curve, t) / s->typical,
                               -LONGEST_TOOTH, LONGEST_TOOTH);
    return along(ab_segment_point(curve, t), left_of(ab_segment_tangent(curve, t)),
                 -share * s->size);
}

static void draw_comb(const panel *p, ab_segment curve, const survey *s) {
    const int teeth = steps_along(curve, TOOTH_SPACING * s->size);
    const double length = ab_segment_length(curve);
    for (int i = 0; i < teeth && curve.kind != AB_STRAIGHT; i++) {
        const double t = ab_segment_parameter_at(curve, length * (i + 0.5) / teeth);
        plot_edge(p, ab_segment_point(curve, t), tooth_tip(curve, t, s),
                  pen(ORANGE, 0.4, SOLID, "curvature comb"));
    }
}

static void draw_shaded(const panel *p, ab_segment curve, const survey *s) {
    const int steps = curve.kind == AB_STRAIGHT ? 1 : steps_along(curve, SHADE_SPACING * s->size);
    const double length = ab_segment_length(curve);
    double last = 0;
    cairo_set_line_cap(p->cr, CAIRO_LINE_CAP_ROUND);
    for (int i = 1; i <= steps; i++) {
        const double t = i == steps ? 1 : ab_segment_parameter_at(curve, length * i / steps);
        const double density = pow(ab_segment_curvature(curve, (last + t) / 2), 2) / 2;
        const ab_point points[] = {ab_segment_point(curve, last),
                                   ab_segment_point(curve, (last + t) / 2),
                                   ab_segment_point(curve, t)};
        plot_line(p, points, 3, pen(ramp_colour(axis_share(p->colours, density)), 2, SOLID, NULL));
        last = t;
    }
    cairo_set_line_cap(p->cr, CAIRO_LINE_CAP_BUTT);
}

static panel open_titled(sheet *page, panel_spec spec, const char *title) {
    char *notation = title ? notation_from_plain(title) : NULL;
    spec.title = notation;
    page->logs_data = false;
    const panel p = open_fitted(page, spec);
    g_free(notation);
    return p;
}

sheet *draw_drawing(const drawing *d) {
    bounds box = NO_BOUNDS;
    for (size_t i = 0; i < d->count; i++)
        cover_segment(&box, d->curves[i], d->shows_polygons);
    const survey s = survey_of(d, box);
    panel_spec spec = plane_around(box, 0.04 + (d->shows_combs ? LONGEST_TOOTH * 0.8 : 0), NULL);
    spec.y_points_down = d->y_points_down;
    if (d->shows_energy)
        spec.colours =
            (axis){pow(10, floor(log10(s.low * s.low / 2))),
                   pow(10, floor(log10(s.high * s.high / 2)) + 1), "energy density $κ^2/2$", true};
    sheet *page = sheet_new();
    const panel p = open_titled(page, spec, d->title);
    for (size_t i = 0; i < d->count && d->shows_combs; i++)
        draw_comb(&p, d->curves[i], &s);
    for (size_t i = 0; i < d->count; i++) {
        if (d->shows_energy)
            draw_shaded(&p, d->curves[i], &s);
        else
            draw_segment(&p, d->curves[i], pen(BLUE, d->count > 2000 ? 0.2 : 0, SOLID, NULL));
    }
    for (size_t i = 0; i < d->count && d->shows_polygons; i++)
        draw_controls(&p, d->curves[i], POLYGON_PEN);
    return page;
}

sheet *draw_level_plot(const level_plot *plot) {
    static const unsigned colours[] = {RED, MAGENTA, GREEN, BLUE};
    static const dash_kind dashes[] = {SOLID, DASHED, DASH_DOT, LONG_DASH, DOTTED};
    bounds box = NO_BOUNDS;
    cover_point(&box, plot->from);
    cover_point(&box, plot->to);
    for (size_t i = 0; i < plot->count; i++)
        cover_level(&box, plot->objective, plot->from, plot->to, plot->levels[i]);
    sheet *page = sheet_new();
    const panel p = open_titled(page, plane_around(box, 0.06, NULL), plot->title);
    for (size_t i = 0; i < plot->count; i++) {
        char label[48];
        g_snprintf(label, sizeof label, "%s %g", plot->objective == AB_LENGTH ? "length" : "energy",
                   plot->levels[i]);
        draw_level(&p, plot->objective, plot->from, plot->to, plot->levels[i],
                   pen(colours[i % COUNT(colours)], 0, dashes[i % COUNT(dashes)], label));
    }
    plot_markers(&p, (ab_point[]){plot->from, plot->to}, 2, dots(BLACK, DISC, "ends"));
    return page;
}
