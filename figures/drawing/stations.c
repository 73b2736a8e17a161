#include "figures/drawing/stations.h"

#include "figures/plot/tints.h"

enum {
    MAX_HALVINGS = 11
};

/* How far a chord may stray from the curve: a share of the step, and at most this many points. */
#define SAG_SHARE 0.02
#define MAX_SAG 0.15

static ab_point tip_from(ab_segment curve, double t, ab_point foot, double curvature,
                         comb_size comb) {
    if (comb.longest == 0 || curvature == 0)
        return foot;
    const double length = clamp(comb.scale * curvature, -comb.longest, comb.longest);
    return along(foot, left_of(ab_segment_tangent(curve, t)), -length);
}

ab_point tooth_tip(ab_segment curve, double t, comb_size comb) {
    return tip_from(curve, t, ab_segment_point(curve, t), ab_segment_curvature(curve, t), comb);
}

static station station_of(const station_list *list, ab_segment curve, double t) {
    const ab_point foot = ab_segment_point(curve, t);
    const double curvature = ab_segment_curvature(curve, t);
    return (station){t, to_page(list->p, foot),
                     to_page(list->p, tip_from(curve, t, foot, curvature, list->comb)),
                     fabs(curvature), list->comb.scale * fabs(curvature) > list->comb.longest};
}

static bool is_rough(const station_list *list, ab_point from, ab_point middle, ab_point to) {
    return extent(minus(to, from)) > 2 * list->step ||
           distance_to_segment(middle, from, to) > 4 * smaller(SAG_SHARE * list->step, MAX_SAG);
}

/* Appends what follows `a`, up to and including `b`. */
static void refine(station_list *list, ab_segment curve, const station *a, const station *b,
                   int depth) {
    const station middle = station_of(list, curve, (a->t + b->t) / 2);
    if (depth < MAX_HALVINGS && (is_rough(list, a->foot, middle.foot, b->foot) ||
                                 is_rough(list, a->tip, middle.tip, b->tip))) {
        refine(list, curve, a, &middle, depth + 1);
        refine(list, curve, &middle, b, depth + 1);
    } else {
        g_array_append_val(list->stations, middle);
        g_array_append_vals(list->stations, b, 1);
    }
}

/* A cubic is split off its middle first, since an S has its middle on its chord. */
void place_stations(station_list *list, ab_segment curve) {
    const station first = station_of(list, curve, 0);
    const station last = station_of(list, curve, 1);
    g_array_set_size(list->stations, 0);
    g_array_append_val(list->stations, first);
    if (curve.kind == AB_CUBIC && extent(minus(last.foot, first.foot)) > MAX_SAG * 10) {
        const station inner = station_of(list, curve, 0.45);
        refine(list, curve, &first, &inner, 0);
        refine(list, curve, &inner, &last, 0);
    } else {
        refine(list, curve, &first, &last, 0);
    }
}

size_t tint_after(const station_list *list, size_t index) {
    const double curvature =
        (station_at(list, index).curvature + station_at(list, index + 1).curvature) / 2;
    return tint_of(list->p, list->shows_energy ? curvature * curvature / 2 : curvature);
}

size_t stretch_of_one_tint(const station_list *list, size_t first, size_t *tint) {
    size_t last = first + 1;
    *tint = tint_after(list, first);
    while (last + 1 < list->stations->len && tint_after(list, last) == *tint)
        last++;
    return last;
}
