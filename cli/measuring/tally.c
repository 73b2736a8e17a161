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
    if (e->directed > 0 && (e->is_closed || ends_meet(&e->last, &e->first)))
        t->max_corner =
            larger(corner_between(&e->last_directed, &e->first_directed), t->max_corner);
    t->ends.has_started = false;
    t->ends.directed = 0;
}

void tally_joints(tally *t, const row_batch *batch, size_t index) {
    const row_facts *row = &batch->rows[index];
    if (row->starts != CONTINUES_STROKE)
        end_stroke(t);
    stroke_ends *e = &t->ends;
    e->last = ends_of(curve_of_row(batch, index));
    e->is_closed = row->is_closed;
    if (!e->has_started)
        e->first = e->last;
    e->has_started = true;
    const double corner = corner_between(e->directed > 0 ? &e->last_directed : &e->last, &e->last);
    if (isnan(corner))
        return;
    if (row->spline)
        t->max_corner = larger(ab_nurbs_max_corner(row->spline, NULL), t->max_corner);
    if (e->directed++ > 0)
        t->max_corner = larger(corner, t->max_corner);
    else
        e->first_directed = e->last;
    e->last_directed = e->last;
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
