#include "figures/elastica/shapes.h"

/* Of the panel's size, at most. */
#define SHOWN_GAP 0.1

enum {
    COVERED_POINTS = 200
};

bool is_curved_and_regular(sheet *page, ab_cubic curve) {
    const double bend = ab_cubic_energy(curve) * ab_cubic_length(curve);
    if (!(bend > 1e-4 && bend < 1e6))
        sheet_refuse(page, "a cubic is straight or has a cusp, or nearly so");
    return !page->refusal;
}

polygon given_polygon(sheet *page, const settings *given, const char *name, size_t index) {
    const double *n = setting_list(given, name, NULL) + 4 * index;
    const polygon form = {n[0] * DEGREE, n[1] * DEGREE, n[2], n[3]};
    if (smaller(form.l1, form.l2) < 0.05 || larger(form.l1, form.l2) > 5)
        sheet_refuse(page, "the legs in %s must be from 0.05 to 5", name);
    is_curved_and_regular(page, ab_polygon_cubic(form));
    return form;
}

static ab_point elastica_point(double tau, const void *curve) {
    return ab_elastica_point(*(const ab_elastica *)curve, tau);
}

void draw_elastica(const panel *p, ab_elastica curve, style look) {
    plot_curve(p, elastica_point, &curve, 0, 1, look);
}

void cover_elastica(ab_box *box, ab_elastica curve) {
    for (int i = 0; i <= COVERED_POINTS; i++)
        cover_point(box, ab_elastica_point(curve, (double)i / COVERED_POINTS));
}

static ab_point magnified_point(double t, const void *context) {
    const close_pair *pair = context;
    const double share = ab_cubic_length_between(pair->cubic, 0, t) / ab_cubic_length(pair->cubic);
    return between(ab_cubic_point(pair->cubic, t), ab_elastica_point(pair->elastica, share),
                   pair->gain);
}

double gain_for(const close_pair *pairs, size_t count, double given) {
    ab_box box = NO_BOUNDS;
    double widest = 0;
    for (size_t i = 0; i < count * COVERED_POINTS; i++) {
        const close_pair pair = {pairs[i / COVERED_POINTS].cubic,
                                 pairs[i / COVERED_POINTS].elastica, 1};
        const double t = (double)(i % COVERED_POINTS) / (COVERED_POINTS - 1);
        cover_point(&box, ab_cubic_point(pair.cubic, t));
        widest = larger(distance(magnified_point(t, &pair), ab_cubic_point(pair.cubic, t)), widest);
    }
    const double wanted = clamp(SHOWN_GAP * size_of_box(box) / widest, 1, 5000);
    const double decade = pow(10, floor(log10(wanted)));
    return given > 0 ? given : decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
}

const char *gain_in_words(sheet *page, double gain) {
    return gain > 1 ? worded(page, ";  gap\u00a0$× %g$", gain) : "";
}

void cover_pair(ab_box *box, close_pair pair) {
    cover_segment(box, ab_cubic_segment(pair.cubic), true);
    cover_elastica(box, pair.elastica);
    for (int i = 0; i <= COVERED_POINTS; i++)
        cover_point(box, magnified_point((double)i / COVERED_POINTS, &pair));
}

void draw_pair(const panel *p, close_pair pair, const char *cubic_name, const char *elastica_name) {
    draw_cubic(p, pair.cubic, pen(PALE_BLUE, 3.2, SOLID, cubic_name));
    draw_elastica(p, pair.elastica, pen(RED, 0.7, SOLID, elastica_name));
    if (pair.gain > 1)
        plot_curve(p, magnified_point, &pair, 0, 1,
                   pen(BROWN, 0.8, DASHED, "their gap, magnified"));
    draw_controls(p, ab_cubic_segment(pair.cubic), pen(GREY, 0.4, SOLID, "control polygon"));
}
