#include "validate/reference/estimates.h"

#include "lib/core/vector.h"
#include "validate/reference/referee.h"

static long double long_distance(ab_point a, ab_point b) {
    return hypotl((long double)a.x - b.x, (long double)a.y - b.y);
}

polygon_lengths lengths_of_polygon(ab_point b0, ab_point b1, ab_point b2) {
    const long double chord = long_distance(b0, b2);
    const long double polygon = long_distance(b0, b1) + long_distance(b1, b2);
    const long double parabola = referee((ab_segment){.kind = AB_QUAD, .b = {b0, b1, b2}}).length;
    const long double theta = acosl(chord / polygon);
    const long double arc = chord * theta / sinl(theta);
    const long double mu_hat = (polygon - parabola) / (parabola - chord);
    return (polygon_lengths){chord, polygon, parabola, mu_hat,
                             logl(mu_hat * (arc - chord) / (polygon - arc)) /
                                 logl(chord / polygon)};
}

long double estimated_length(const polygon_lengths *lengths, long double w, length_estimate kind) {
    const bool is_linear = kind.family == LINEAR_ESTIMATE;
    const long double own = is_linear ? lengths->mu_hat : fabsl(lengths->mu_star);
    const long double mu = kind.choice == OWN_MU ? own : kind.mu;
    const long double on_chord = is_linear ? mu : lengths->mu_hat;
    const long double on_polygon = is_linear ? w : powl(w, mu);
    return (on_chord * lengths->chord + on_polygon * lengths->polygon) / (on_chord + on_polygon);
}

static ab_point on_ellipse(ab_point semi_axes, long double angle, long double radius) {
    return xy((double)(semi_axes.x * radius * cosl(angle)),
              (double)(semi_axes.y * radius * sinl(angle)));
}

measured_ellipse measure_ellipse(ab_point semi_axes, size_t pieces) {
    const long double half = acosl(-1) / (long double)pieces;
    measured_ellipse e = {.count = pieces / 4, .w = (double)cosl(half)};
    for (size_t i = 0; i < e.count; i++) {
        const long double middle = (2 * (long double)i + 1) * half;
        const ab_segment arc = {.kind = AB_CONIC,
                                .b = {on_ellipse(semi_axes, middle - half, 1),
                                      on_ellipse(semi_axes, middle, 1 / cosl(half)),
                                      on_ellipse(semi_axes, middle + half, 1)},
                                .w = (double)e.w};
        e.pieces[i] = lengths_of_polygon(arc.b[0], arc.b[1], arc.b[2]);
        e.length += 4 * referee(arc).length;
    }
    return e;
}

double whole_error(const measured_ellipse *e, length_estimate kind) {
    long double sum = 0;
    for (size_t i = 0; i < e->count; i++)
        sum += 4 * estimated_length(&e->pieces[i], e->w, kind);
    return (double)fabsl(sum - e->length);
}
