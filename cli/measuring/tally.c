#include "cli/measuring/tally.h"

#include "lib/core/vector.h"

#include <string.h>

void tally_measures(tally *t, segment_measures measures) {
    t->segments++;
    t->length = sum_plus(t->length, measures.length);
    if (isinf(measures.energy))
        t->singular++;
    else
        t->finite_energy = sum_plus(t->finite_energy, measures.energy);
    t->min_radius = smaller(measures.radius, t->min_radius);
}

static void end_stroke(tally *t) {
    const stroke_ends *e = &t->ends;
    if (e->has_direction && ab_segment_meets(e->last, e->first))
        t->max_corner =
            larger(ab_segment_corner(e->last_directed, e->first_directed), t->max_corner);
    if (e->splines > 1 && splines_meet(&e->last_spline, &e->first_spline))
        t->max_corner = larger(corner_of_splines(&e->last_spline, &e->first_spline), t->max_corner);
    t->ends.splines = 0;
    t->ends.has_started = false;
    t->ends.has_direction = false;
}

void tally_joint(tally *t, ab_segment curve, bool starts_stroke) {
    if (starts_stroke)
        end_stroke(t);
    stroke_ends *e = &t->ends;
    if (!e->has_started)
        e->first = curve;
    e->has_started = true;
    e->last = curve;
    const double corner = ab_segment_corner(e->has_direction ? e->last_directed : curve, curve);
    if (isnan(corner))
        return;
    if (e->has_direction)
        t->max_corner = larger(corner, t->max_corner);
    else
        e->first_directed = curve;
    e->has_direction = true;
    e->last_directed = curve;
}

void tally_spline_joints(tally *t, const ab_nurbs *curve, bool starts_stroke) {
    if (starts_stroke)
        end_stroke(t);
    if (ab_nurbs_length(curve) == 0)
        return;
    stroke_ends *e = &t->ends;
    const spline_ends ends = ends_of_spline(curve);
    t->max_corner = larger(ab_nurbs_max_corner(curve, NULL), t->max_corner);
    if (e->splines++ == 0)
        e->first_spline = ends;
    else
        t->max_corner = larger(corner_of_splines(&e->last_spline, &ends), t->max_corner);
    e->last_spline = ends;
}

double tally_energy(const tally *t) {
    return t->singular > 0 ? INFINITY : sum_value(t->finite_energy);
}

void tally_cells(tally t, double cells[TALLY_CELLS]) {
    end_stroke(&t);
    const double values[TALLY_CELLS] = {
        (double)t.segments, sum_value(t.length), tally_energy(&t),     sum_value(t.finite_energy),
        (double)t.singular, t.min_radius,        t.max_corner / DEGREE};
    memcpy(cells, values, sizeof values);
}
