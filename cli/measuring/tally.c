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
    ab_close_corners(&t->corners);
    t->max_corner = larger(t->corners.angle, t->max_corner);
    t->corners = (corner_search){0};
}

void tally_joint(tally *t, ab_segment curve, bool starts_stroke) {
    if (starts_stroke)
        end_stroke(t);
    ab_pass_segment(&t->corners, curve);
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
