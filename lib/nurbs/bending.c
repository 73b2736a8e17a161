/* A spline's energy, its least radius and its corners. */
#include "lib/core/sum.h"
#include "lib/core/vector.h"
#include "lib/numeric/wide.h"
#include "lib/nurbs/pieces.h"
#include "lib/nurbs/places.h"

enum {
    PEAK_SAMPLES = 32, /* for each panel, on which the squared curvature is nearly of degree 21 */
    NARROWINGS = 30
};

double ab_nurbs_energy(const ab_nurbs *curve) {
    if (!curve)
        return NAN;
    running_sum energy = {0, 0};
    for (size_t i = (size_t)curve->degree;
         i < curve->count && curve->degree > 1 && !isinf(energy.rounded); i++) {
        if (!has_span(curve, i))
            continue;
        const span s = span_of(curve, i);
        span_pieces pieces;
        if (ab_cut_span(&s, FOR_ENERGY, curve->kernels, &pieces) != AB_OK || pieces.diverges)
            energy = (running_sum){pieces.diverges ? INFINITY : NAN, 0};
        for (const piece *p = pieces.items; p && p < pieces.items + pieces.count; p++)
            energy = sum_plus(energy, times_power(p->panels.sums[p->panels.count],
                                                  2 * p->curvature_exponent + p->length_exponent));
        ab_free_pieces(&pieces);
    }
    return sum_value(energy);
}

typedef struct {
    double t, curvature;
} peak;

/* By golden section. The middle is at least as high as the ends, and may be one of them. */
static peak narrow_peak(const span_form *form, double low, peak middle, double high) {
    for (int i = 0; i < NARROWINGS; i++) {
        const bool goes_up = high - middle.t > middle.t - low;
        const double t = mix(middle.t, goes_up ? high : low, 0.3819660112501051);
        const peak tried = {t, ab_form_curvature(form, t)};
        if (tried.curvature > middle.curvature) {
            *(goes_up ? &low : &high) = middle.t;
            middle = tried;
        } else {
            *(goes_up ? &high : &low) = t;
        }
    }
    return middle;
}

/* The panel's highest peak, or `best` if that is higher. The samples crowd at the ends, as
 * a polynomial's wiggles do. */
static peak panel_peak(const span_form *form, const double ends[2], peak best) {
    peak samples[PEAK_SAMPLES + 1];
    double highest = best.curvature;
    for (int i = 0; i <= PEAK_SAMPLES; i++) {
        const double x = (double)i / PEAK_SAMPLES;
        samples[i].t = mix(ends[0], ends[1], x * x * (3 - 2 * x));
        samples[i].curvature = ab_form_curvature(form, samples[i].t);
        highest = larger(samples[i].curvature, highest);
    }
    for (int i = 0; i <= PEAK_SAMPLES; i++) {
        const peak before = samples[i > 0 ? i - 1 : i];
        const peak after = samples[i < PEAK_SAMPLES ? i + 1 : i];
        const double here = samples[i].curvature;
        if (here > 0.8 * highest && here >= before.curvature && here >= after.curvature) {
            const peak found = narrow_peak(form, before.t, samples[i], after.t);
            best = found.curvature > best.curvature ? found : best;
        }
    }
    return best;
}

typedef struct {
    wide curvature;
    size_t span;
    double t;
    ab_nurbs_place place;
} tightest;

static void try_piece(const ab_nurbs *curve, size_t index, const piece *p, tightest *best) {
    const peak before = {NAN, times_power(best->curvature.fraction,
                                          best->curvature.exponent - p->curvature_exponent)};
    peak found = before;
    for (int panel = 0; panel < p->panels.count; panel++)
        found = panel_peak(&p->form, p->panels.ends + panel, found);
    if (isnan(found.t))
        return;
    *best = (tightest){wide_scaled(found.curvature, p->curvature_exponent), index,
                       p->from + p->width * found.t, NOWHERE};
    ab_piece_place(curve, index, p, found.t, &best->place);
}

static ab_status try_span(const ab_nurbs *curve, size_t index, tightest *best) {
    const span s = span_of(curve, index);
    span_pieces pieces;
    const ab_status status = ab_cut_span(&s, FOR_ENERGY, curve->kernels, &pieces);
    if (!isnan(pieces.sharp_at))
        *best = (tightest){{INFINITY, 0}, index, pieces.sharp_at, NOWHERE};
    for (size_t i = 0; i < pieces.count && isnan(pieces.sharp_at); i++)
        try_piece(curve, index, pieces.items + i, best);
    ab_free_pieces(&pieces);
    return status;
}

double ab_nurbs_min_radius(const ab_nurbs *curve, ab_nurbs_place *where) {
    if (where)
        *where = NOWHERE;
    if (!curve)
        return NAN;
    tightest best = {.place = NOWHERE};
    for (size_t i = (size_t)curve->degree;
         i < curve->count && curve->degree > 1 && !isinf(best.curvature.fraction); i++)
        if (has_span(curve, i) && try_span(curve, i, &best) != AB_OK)
            return NAN;
    if (where && best.curvature.fraction > 0) {
        const ab_nurbs_place near = ab_span_place(curve, best.span, best.t);
        *where = isnan(best.place.u) ? near : best.place;
        where->distance = near.distance;
        if (isinf(best.curvature.fraction))
            where->curvature = INFINITY;
    }
    return wide_ratio(wide_of(1), best.curvature);
}

/* Whether the velocity is continuous there and not 0, which the legs can show without rounding. */
static bool is_surely_smooth(const ab_nurbs *curve, size_t before, size_t after) {
    if (after - before >= (size_t)curve->degree || curve->weights)
        return false;
    const span s = span_of(curve, after);
    const vector4 first = POINT_OF(&s, 1) - POINT_OF(&s, 0);
    bool agree = true;
    for (int i = 0; i + (int)(after - before) <= curve->degree && i < curve->degree; i++) {
        const vector4 leg = POINT_OF(&s, i + 1) - POINT_OF(&s, i);
        agree = agree && DOT(first, leg) > 0x1p-40 * SIZE_OF(first) * SIZE_OF(leg) + 0x1p-900;
    }
    return agree;
}

static double corner_between(const ab_nurbs *curve, size_t before, size_t after) {
    const span from = span_of(curve, before);
    const span to = span_of(curve, after);
    vector4 arriving;
    vector4 leaving;
    if (ab_span_direction(&from, 1, &arriving) != AB_OK ||
        ab_span_direction(&to, 0, &leaving) != AB_OK)
        return NAN;
    const vector4 normal = CROSS(arriving, leaving);
    return atan2(sqrt(DOT(normal, normal)), DOT(arriving, leaving));
}

static bool is_closed(const ab_nurbs *curve, size_t first, size_t last) {
    const ab_nurbs_place start = ab_span_place(curve, first, 0);
    const ab_nurbs_place end = ab_span_place(curve, last, 1);
    const span ends[] = {span_of(curve, first), span_of(curve, last)};
    double size = 0;
    for (int i = 0; i < (curve->degree + 1) * curve->dimension; i++)
        size = larger(larger(fabs(ends[0].points[i]), fabs(ends[1].points[i])), size);
    const vector4 gap = {end.point[0] - start.point[0], end.point[1] - start.point[1],
                         end.point[2] - start.point[2], 0};
    return SIZE_OF(gap) <= MEETING_GAP * size;
}

typedef struct {
    double angle;
    size_t span;
} corner;

/* A smaller turn may be rounding's, where the curve is smooth. */
#define LEAST_CORNER 5e-13

static void try_joint(const ab_nurbs *curve, size_t before, size_t after, corner *best) {
    const double angle = corner_between(curve, before, after);
    if (isnan(angle) || angle > larger(LEAST_CORNER, best->angle))
        *best = (corner){angle, after};
}

double ab_nurbs_max_corner(const ab_nurbs *curve, ab_nurbs_place *where) {
    if (where)
        *where = NOWHERE;
    if (!curve)
        return NAN;
    corner best = {0, 0};
    size_t first = 0;
    size_t moved = 0; /* the last span that is more than a point, unless a gap has come since */
    size_t last = 0;
    for (size_t i = (size_t)curve->degree; i < curve->count; i++) {
        const span s = span_of(curve, i);
        if (!has_span(curve, i))
            continue;
        moved = last > 0 && has_gap(curve, last, i) ? 0 : moved;
        last = i;
        if (is_single_point(&s))
            continue;
        if (moved > 0 && !is_surely_smooth(curve, moved, i))
            try_joint(curve, moved, i, &best);
        first = first > 0 ? first : i;
        moved = i;
    }
    if (moved > 0 && is_closed(curve, first, moved))
        try_joint(curve, moved, first, &best);
    if (where && best.angle > 0)
        *where = ab_span_place(curve, best.span, 0);
    return best.angle;
}
